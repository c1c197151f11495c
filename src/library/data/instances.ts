// Instances for types, as `summon` gives them.
import { describedScope } from "../helpers/types/described-forms.ts";
import { readTypes } from "../helpers/types/read-type.ts";
import { standInFor, withoutStandIns } from "../helpers/types/stand-ins.ts";
import type { Type } from "../helpers/types/type.ts";
import type { Methods } from "../helpers/values/class-format.ts";
import { refuse } from "../helpers/values/refuse.ts";
import { remembered } from "./classes.ts";
import type { DataLink, DataTypeClass, Declared } from "./link.ts";
import { declaredFor, lackOf } from "./lookup.ts";

/** What an instance of this layer was made from. One that a user wrote is not here. */
export const madeFrom = /*#__PURE__*/ new WeakMap<object, { type: Type; declared: Declared | undefined }>();

/** Lets a type class be summoned. */
export function withTypes<TypeClass extends DataTypeClass>(
  typeClass: TypeClass,
  parts: Required<Pick<DataLink, "byValue" | "methodsFor">> & Pick<DataLink, "without" | "methods">,
): TypeClass {
  const link = typeClass.__classy__;
  Object.assign(link, { methods: new Map() }, parts);
  link.summon = (site, ...names) => {
    const { answer } = site;
    if (answer?.known === link.known && names.every((name, index) => name === answer.names[index]))
      return answer.instance;
    const [type] = readTypes(site(...names.map((name) => standInFor(name) ?? name)), describedScope());
    const instance = instanceFor(link, type!);
    site.answer = { known: link.known, names, instance };
    return instance;
  };
  return typeClass;
}

export function instanceFor(link: DataLink, asked: Type): Methods {
  const type = servedType(link, asked);
  const lack = lackOf(link, type);
  if (lack) refuse(`summon(${link.name}): ${lack}`);
  const declared = declaredFor(link, type);
  return declared?.instance ?? structuralInstance(link, type, declared);
}

/** An instance of another type class in a hole stands only for its type. */
function servedType({ byValue }: DataLink, type: Type): Type {
  return withoutStandIns(type, (given) => Object.keys(byValue!).every((name) => name in given));
}

/** The instance that a type has from its structure, or from the derived instance that serves it. */
export function structuralInstance(link: DataLink, asked: Type, declared?: Declared): Methods {
  const type = declared && asked.kind !== "class" ? declared.type : servedType(link, asked);
  const key = type.kind === "class" && !type.args[0] ? (type.value as object) : type;
  return remembered(link, declared ? madeFrom : structuralInstance, key, () => {
    const self = assemble(link, {}, link.methodsFor!(type, !!declared), type);
    madeFrom.set(self, { type, declared });
    return self;
  });
}

/** Fills `self` with the superclass's methods, the defaults, and then those that are given. */
export function assemble(link: DataLink, self: Methods, given: Methods, type: Type, asked?: Type): Methods {
  const { superclass } = link;
  const above = superclass && servedType(superclass, asked ?? type);
  const declared = above && declaredFor(superclass, above);
  const inherited = above && (declared?.instance ?? structuralInstance(superclass, above, declared));
  Object.assign(self, inherited, link.defaults?.(self), given);
  const details = {
    kind: "instance",
    types: [type],
    asked: asked && [asked],
    // The resolver may be loaded later.
    get link() {
      return publicLink(link);
    },
  };
  return Object.defineProperty(self, "__classy__", { value: details });
}

/** Without the resolver, as much of a type class's link as `infix` and a hole of `summon` read from an instance. */
function publicLink({ name, methods, superclass, resolver }: DataLink): object {
  return (
    resolver?.link ?? {
      name,
      methods,
      superclasses: superclass ? [{ link: publicLink(superclass), indexes: [0] }] : [],
    }
  );
}
