import { acceptor } from "../helpers/types/acceptor.ts";
import { classType } from "../helpers/types/simple-types.ts";
import type { Type } from "../helpers/types/type.ts";
import { wrongResult } from "../helpers/types/wrong-result.ts";
import type { ClassyClass, Methods } from "../helpers/values/class-format.ts";
import { methodOfClass } from "../helpers/values/class-methods.ts";
import { refuse } from "../helpers/values/refuse.ts";
import { remembered } from "./classes.ts";
import { assemble } from "./instances.ts";
import type { ClassDefinition, DataLink, DataTypeClass } from "./link.ts";
import { lackOf } from "./lookup.ts";

/** Lets a type class take an instance for a classy class, which needs no resolver to be found. */
export function withInstances<TypeClass extends DataTypeClass>(typeClass: TypeClass): TypeClass {
  const link = typeClass.__classy__;
  link.write = (origin, definition) => {
    const [[, , owner]] = definition.for;
    const type = classType(owner);
    const lack = link.superclass && lackOf(link.superclass, type);
    if (lack) {
      refuse(
        `The ${link.name} instance for ${type.name} needs its superclasses' instances to exist already, but there is ${lack}`,
      );
    }
    const instanceFor = (asked: Type): Methods =>
      remembered(link, definition, asked.value as object, () =>
        writtenInstance(link, definition, type, asked),
      );
    link.admit(owner, { origin, variant: definition.variant, written: { definition, instanceFor } })();
    link.hasOwn = true;
  };
  return typeClass;
}

function writtenInstance(link: DataLink, definition: ClassDefinition, type: Type, asked: Type): Methods {
  const self: Methods = {};
  const owner = asked.value as ClassyClass;
  const given = definition.methods(self);
  for (const name in link.defaults?.(self)) {
    const method = given[name] ?? methodOfClass(owner, name, 0);
    if (method) given[name] = method;
  }
  const { decode } = given;
  // The instance for `Log` also serves `Timed`, but what it makes need not be one.
  if (decode && asked.name !== type.name) {
    given.decode = (data) => {
      const value = decode(data);
      return acceptor(asked)(value) ? value : wrongResult(`${link.name}.decode`, [type], [asked], value);
    };
  }
  return assemble(link, self, given, type, asked);
}
