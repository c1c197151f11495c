import type { ClassBody, ClassMethod, ClassProperty, Node, TSDeclareMethod } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";
import { rangeOf, stringValue, unwrap } from "../module/tree.ts";
import { failAt, type Template, textOf } from "./template.ts";
import { readUses, type Uses } from "./uses.ts";

export type Modifier = "static" | "private" | "protected" | "abstract" | "declare";

export interface Decorator {
  /** Empty unless it is `@name` or `@name(…)`. */
  readonly name: string;
  /** Set for `@name("text")`. */
  readonly argument?: string;
  /** Set for `@name(…)`: each argument, if it is a string. */
  readonly strings?: readonly (string | undefined)[];
  readonly range: Range;
}

interface MemberBase extends Uses {
  readonly name: string;
  readonly nameRange: Range;
  readonly range: Range;
  readonly modifiers: readonly Modifier[];
  readonly isOverride: boolean;
  readonly decorators: readonly Decorator[];
  /** The field's type or the method's return type, without the colon. */
  readonly annotation?: Range;
}

export interface Field extends MemberBase {
  readonly kind: "field";
  readonly isOptional: boolean;
  /** Whether the annotation is one literal, as in `x: 10`. */
  readonly hasLiteralType: boolean;
  readonly value?: FieldValue;
  /** The `T` of `x = … as T`. */
  readonly assertion?: Range;
}

export interface FieldValue {
  /** A `constant` is a primitive literal and an `empty` is `[]` or `{}`: both mean the same in any scope. */
  readonly kind: "constant" | "empty" | "computed";
  readonly range: Range;
}

export interface Parameter {
  /** Unset for a pattern. */
  readonly name?: string;
  readonly range: Range;
  readonly annotation?: Range;
  readonly isRest: boolean;
}

export interface Method extends MemberBase {
  readonly kind: "method";
  /** For the typed form, which reads more of the code than a build does. */
  readonly node: Node;
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  readonly parameters: readonly Parameter[];
  /** Unset for an abstract method and for the signature of an overload. */
  readonly body?: Range;
}

export type Member = Field | Method;

export function readMember(template: Template, node: ClassBody["body"][number]): Member {
  const unsupported = (what: string, at: Node): never =>
    failAt(template, "member-unsupported", rangeOf(at), { what });
  if (node.type === "StaticBlock") return unsupported("a static block", node);
  if (node.type === "TSIndexSignature") return unsupported("an index signature", node);

  const { key } = node;
  const nameRange = rangeOf(key);
  if (key.type === "PrivateName") failAt(template, "private-name", nameRange, { name: key.id.name });
  const symbol = textOf(template, nameRange);
  if (symbol.startsWith("Symbol.")) failAt(template, "symbol-member", nameRange, { symbol });
  if (node.type === "ClassPrivateMethod" || node.type === "ClassPrivateProperty" || node.computed) {
    return unsupported("a computed name", key);
  }
  const name =
    key.type === "Identifier"
      ? key.name
      : key.type === "StringLiteral"
        ? (stringValue(key) ?? unsupported("a name that is not valid Unicode", key))
        : unsupported("a numeric name", key);
  if (name === "constructor") failAt(template, "constructor", nameRange);
  if (
    node.type === "ClassAccessorProperty" ||
    ("kind" in node && (node.kind === "get" || node.kind === "set"))
  ) {
    failAt(template, node.static ? "static-accessor" : "accessor", nameRange, { name });
  }

  const base = {
    name,
    nameRange,
    range: rangeOf(node),
    modifiers: modifiersOf(node),
    isOverride: node.override === true,
    decorators: (node.decorators ?? []).map(readDecorator),
    ...readUses(template, node),
  };
  if (node.type === "ClassProperty") {
    const type = typeIn(node.typeAnnotation);
    return {
      kind: "field",
      annotation: type && rangeOf(type),
      isOptional: node.optional === true,
      hasLiteralType: type?.type === "TSLiteralType" && type.literal.type !== "TemplateLiteral",
      value: node.value ? readValue(node.value) : undefined,
      assertion: assertionOf(node.value),
      ...base,
    };
  }
  const type = typeIn(node.returnType);
  return {
    kind: "method",
    annotation: type && rangeOf(type),
    node,
    isAsync: node.async === true,
    isGenerator: node.generator === true,
    parameters: node.params.map(readParameter),
    body: node.type === "ClassMethod" ? rangeOf(node.body) : undefined,
    ...base,
  };
}

function modifiersOf(node: ClassProperty | ClassMethod | TSDeclareMethod): Modifier[] {
  const modifiers: Modifier[] = [];
  if (node.static) modifiers.push("static");
  if (node.accessibility === "private" || node.accessibility === "protected")
    modifiers.push(node.accessibility);
  if (node.abstract) modifiers.push("abstract");
  if (node.type === "ClassProperty" && node.declare) modifiers.push("declare");
  return modifiers;
}

function typeIn(annotation: Node | null | undefined): Node | undefined {
  let type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
  // `| T` and `& T` are just `T`.
  while ((type?.type === "TSUnionType" || type?.type === "TSIntersectionType") && type.types.length === 1)
    type = type.types[0];
  return type;
}

function assertionOf(value: Node | null | undefined): Range | undefined {
  if (value?.type === "ParenthesizedExpression") return assertionOf(value.expression);
  return value?.type === "TSAsExpression" ? rangeOf(value.typeAnnotation) : undefined;
}

function readDecorator(decorator: Node & { expression: Node }): Decorator {
  // To SWC's parser, the parentheses of `@(name)` and `@(name)(…)` belong to the `@`.
  const opened = (node: Node): Node =>
    node.type === "ParenthesizedExpression" && node.start === decorator.expression.start
      ? node.expression
      : node;
  const expression = opened(decorator.expression);
  const callee = expression.type === "CallExpression" ? opened(expression.callee) : expression;
  const strings = expression.type === "CallExpression" ? expression.arguments.map(stringValue) : undefined;
  return {
    name: callee.type === "Identifier" ? callee.name : "",
    argument: strings?.length === 1 ? strings[0] : undefined,
    strings,
    range: rangeOf(decorator),
  };
}

function readParameter(node: Node): Parameter {
  const binding = node.type === "AssignmentPattern" ? node.left : node;
  const named = binding.type === "RestElement" ? binding.argument : binding;
  const type = "typeAnnotation" in binding ? typeIn(binding.typeAnnotation) : undefined;
  return {
    name: named.type === "Identifier" ? named.name : undefined,
    range: rangeOf(node),
    annotation: type && rangeOf(type),
    isRest: node.type === "RestElement",
  };
}

function readValue(node: Node): FieldValue {
  const value = unwrap(node);
  const isNegative =
    value.type === "UnaryExpression" && value.operator === "-" && value.argument.type === "NumericLiteral";
  if (isNegative || /^(Numeric|String|Boolean|Null|BigInt)Literal$/.test(value.type)) {
    return { kind: "constant", range: rangeOf(value) };
  }
  const isEmpty =
    (value.type === "ArrayExpression" && value.elements.length === 0) ||
    (value.type === "ObjectExpression" && value.properties.length === 0);
  return isEmpty ? { kind: "empty", range: rangeOf(value) } : { kind: "computed", range: rangeOf(node) };
}
