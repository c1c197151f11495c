import type TypeScript from "typescript";

/** Where the typed form is shaped otherwise than the code that rules see. */
export interface Corrections {
  /** Nodes that have the type of another. */
  readonly borrowed: WeakMap<TypeScript.Node, TypeScript.Node>;
  /** Calls that were given the receiver as a first argument. */
  readonly receiverCalls: WeakSet<TypeScript.Node>;
}

interface ArgumentTypes {
  getContextualTypeForArgumentAtIndex: (call: TypeScript.Node, index: number) => TypeScript.Type;
}

const corrected = new WeakMap<TypeScript.TypeChecker, Corrections>();

/** What is added to the result changes the checker's answers to rules. The checker is our own, and not the user's. */
export function correctionsOf(checker: TypeScript.TypeChecker): Corrections {
  const known = corrected.get(checker);
  if (known) return known;
  const corrections: Corrections = { borrowed: new WeakMap(), receiverCalls: new WeakSet() };
  const { borrowed, receiverCalls } = corrections;
  const { getTypeAtLocation, getResolvedSignature, getTypePredicateOfSignature } = checker;
  const bound = new WeakSet<TypeScript.Signature>();

  function withoutReceiver(signature: TypeScript.Signature): TypeScript.Signature {
    const shorter = overriding(signature, { parameters: signature.parameters.slice(1) });
    bound.add(shorter);
    return shorter;
  }

  checker.getTypeAtLocation = (node) => {
    const type = getTypeAtLocation(borrowed.get(node) ?? node);
    const call = node.parent as TypeScript.CallExpression;
    if (!receiverCalls.has(call) || call.expression !== node) return type;
    return overriding(type, { getCallSignatures: () => type.getCallSignatures().map(withoutReceiver) });
  };
  checker.getResolvedSignature = (node, ...rest) => {
    const signature = getResolvedSignature(node, ...rest);
    return signature && receiverCalls.has(node) ? withoutReceiver(signature) : signature;
  };
  // It is not in TypeScript's declarations, but `no-misused-promises` calls it.
  const { getContextualTypeForArgumentAtIndex: typeOfArgument } = checker as unknown as ArgumentTypes;
  Object.assign(checker, {
    getContextualTypeForArgumentAtIndex: (call, index) =>
      typeOfArgument(call, index + Number(receiverCalls.has(call))),
  } satisfies ArgumentTypes);
  checker.getTypePredicateOfSignature = (signature) => {
    const predicate = getTypePredicateOfSignature(signature);
    if (!bound.has(signature) || predicate?.parameterIndex === undefined) return predicate;
    return predicate.parameterIndex === 0
      ? undefined
      : { ...predicate, parameterIndex: predicate.parameterIndex - 1 };
  };
  corrected.set(checker, corrections);
  return corrections;
}

export function withTypeParameters(
  checker: TypeScript.TypeChecker,
  method: TypeScript.MethodDeclaration,
  typeParameters: readonly TypeScript.Node[],
): TypeScript.Node {
  // The checker keeps the first signature that it makes, which must be the real one.
  checker.getSignatureFromDeclaration(method);
  return overriding<TypeScript.Node & { typeParameters?: unknown }>(method, { typeParameters });
}

function overriding<Base extends object>(base: Base, overrides: Partial<Base>): Base {
  return Object.assign(Object.create(base) as Base, overrides);
}
