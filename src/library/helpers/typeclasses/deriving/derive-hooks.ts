import { isEnumeration } from "../../types/kinds.ts";
import { typeName } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass, Methods } from "../../values/class-format.ts";
import { isSealed } from "../../values/families.ts";
import { foreignKeyFinder } from "../../values/foreign-keys.ts";
import { refuse } from "../../values/refuse.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import type { ProductShape } from "../format/shapes.ts";
import { unionShape } from "../resolving/union.ts";
import { isBinary } from "./binary.ts";
import { methodsFromHook } from "./hook.ts";
import { type Derivation, enumerationShape, familyShape, productShape } from "./shapes.ts";

export type HookName = "product" | "sum" | "enumeration";

/** By value, a circle picks its own product, but only the sum can compare it with a square. */
export function caseInstance(
  link: TypeClassLink,
  product: Instance,
  sum: Instance,
  inherited: Instance[],
  type: Type,
): Instance {
  const given: Methods = {};
  for (const [name, method] of Array.from(link.methods)) {
    if (method.owner === link) given[name] = (isBinary(method, sum[name]!) ? sum : product)[name]!;
  }
  return link.assemble({}, given, inherited, [type]);
}

export function hookFor(type: Type): HookName {
  if (type.kind === "class") return (type.value as ClassyClass).__classy__.abstract ? "sum" : "product";
  return isEnumeration(type) ? "enumeration" : "sum";
}

export function checkDerivable(link: TypeClassLink, type: Type): void {
  const subject = `Cannot derive ${link.name} for ${typeName(type)}`;
  if (link.parameters.length > 1) throw new TypeError(`${subject}: it has several type parameters`);
  if (type.kind !== "class" && type.kind !== "union" && type.kind !== "literal") {
    throw new TypeError(`${subject}: only a classy class, a union or an enum can be derived for`);
  }
  if (!link.combine && !link.derive?.({})[hookFor(type)]) {
    throw new TypeError(`${subject}: it has no @derive ${hookFor(type)} hook`);
  }
}

export function runHook(derivation: Derivation, hook: HookName, self: Instance, type: Type): Methods {
  const { link, resolveCase, selfReliant } = derivation;
  const hooks = link.derive!(self);
  if (!hooks[hook])
    throw new TypeError(`Cannot derive ${link.name} for ${typeName(type)}: it has no @derive ${hook} hook`);
  if (hook === "enumeration")
    return methodsFromHook(link, hook, self, hooks.enumeration!(enumerationShape(type)));
  if (hook === "sum") {
    const shape =
      type.kind === "class"
        ? familyShape(derivation, type)
        : unionShape(link, type, (index) => resolveCase(type.args[index]!));
    return methodsFromHook(link, hook, self, hooks.sum!(shape));
  }
  const shape = productShape(derivation, type);
  const methods = methodsFromHook(link, hook, self, hooks.product!(shape));
  if (shape.handlesSubclasses) selfReliant.add(self);
  else forwardSubclasses(link, shape, methods);
  // A hook knows only the present tag and field names.
  const { renewing } = (type.value as ClassyClass).__classy__;
  for (const name in methods)
    if (renewing && link.methods.get(name)!.picks) methods[name] = renewing(methods[name]!);
  return methods;
}

/** A field typed `Event` may hold a `Crash`, whose own fields must not be overlooked. */
export function forwardSubclasses(link: TypeClassLink, shape: ProductShape, methods: Methods): void {
  const { name: tag } = shape;
  const owner = shape.type.value as ClassyClass;
  const foreignKeys = isSealed(owner) ? foreignKeyFinder(owner) : undefined;
  for (const [name, own] of Object.entries(methods)) {
    const pick = link.methods.get(name)!.picks?.[0];
    if (pick === undefined) continue;
    methods[name] = (...args) => {
      const value = args[pick] as { __struct__?: unknown } | null | undefined;
      const actual = value?.__struct__;
      const [stray] = (actual === tag && foreignKeys?.(value)) || [];
      if (stray && shape.fields.some((field) => !(field.name in value!)))
        refuse(
          `${link.name}.${name}: ${tag} has no field ${stray}. If two classes share that tag, give one its own`,
        );
      if (actual === tag || actual === undefined) return own(...args);
      return shape.subclasses.caseOf(value).instance[name]!(...args);
    };
  }
}
