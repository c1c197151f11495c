import type { Method } from "../../values/class-format.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import { typeClassLink } from "./type-class-link.ts";

/** The method for a prefix operator in `infix`, on a type class or on an instance. */
export function prefixOperator(owner: unknown, symbol: string): Method {
  const methods = owner as Instance | undefined;
  const link: TypeClassLink = methods?.__classy__?.link ?? typeClassLink(owner, "The argument of infix");
  for (const [name, method] of Array.from(link.methods)) if (method.prefix === symbol) return methods![name]!;
  throw new TypeError(
    `${link.name} has no prefix operator ${symbol}. Mark one of its methods that has one parameter with @operator("${symbol}")`,
  );
}
