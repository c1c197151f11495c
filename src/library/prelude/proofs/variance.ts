import type { Description, FieldSyntax } from "../../helpers/types/syntax.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";

/** How a class uses a type parameter, as bits: it gives values of it, it takes them, or both. */
export const [GIVES, TAKES] = [1, 2];

type Owner = ClassyClass["__classy__"];

/** As TypeScript measures it from the fields. A parameter that no field mentions counts as given. */
export function varianceOf(owner: ClassyClass, index: number): number {
  return usesInClass(owner.__classy__, index, []) || GIVES;
}

/** `open` has the questions that led here, so that a recursive type ends. Each is asked once for each direction. */
function usesInClass(owner: Owner, index: number, open: unknown[][], sign = GIVES): number {
  const name = owner.parameters?.[index];
  if (name === undefined || isOpen(open, owner, index, sign)) return 0;
  const description = owner.description?.() ?? {};
  const mark = description.marks?.[name];
  if (mark) return GIVES + TAKES - (mark === "in" ? sign : 0);
  const scope = { variable: `$${name}`, description, open: [...open, [owner, index, sign]] };
  const fields = Object.values({ ...owner.types?.(), ...description.fields });
  const parents = owner.parents.map((parent, at): FieldSyntax => {
    const written = description.parents?.[at];
    const byName = (parent.__classy__.parameters ?? []).map((each) => `$${each}`);
    return ["named", "", parent, ...(written?.length ? written : byName)];
  });
  return usesInAll([...fields, ...parents], scope, sign);
}

interface Scope {
  variable: string;
  description: Description;
  open: unknown[][];
}

function isOpen(open: unknown[][], ...question: unknown[]): boolean {
  return open.some((earlier) => earlier.every((part, at) => part === question[at]));
}

function usesInAll(types: unknown[], scope: Scope, sign: number): number {
  return types.reduce<number>((uses, type) => uses | usesIn(type, scope, sign), 0);
}

function usesIn(syntax: unknown, scope: Scope, sign: number): number {
  if (!Array.isArray(syntax)) return syntax === scope.variable ? sign : 0;
  const [head, name, ...rest] = syntax as unknown[];
  const through = (args: unknown[], signsOf: (index: number) => number): number =>
    args.reduce<number>((uses, arg, index) => {
      if (!usesIn(arg, scope, GIVES)) return uses;
      const signs = signsOf(index);
      return [GIVES, TAKES].reduce(
        (all, each) => (signs & each ? all | usesIn(arg, scope, each) : all),
        uses,
      );
    }, 0);

  if (head === "literal") return 0;
  if (head === "consumed") return usesIn(name, scope, GIVES + TAKES - sign);
  if (head === "alias") {
    const body = scope.description.aliases![name as number]![1];
    return through(rest, (index) => {
      const question = [name, index, sign];
      if (isOpen(scope.open, ...question)) return 0;
      return usesIn(body, { ...scope, variable: `$${index}`, open: [...scope.open, question] }, sign);
    });
  }
  if (head !== "named" && head !== "import") return usesInAll(syntax.slice(1), scope, sign);
  return through(rest.slice(1), (index) => {
    const link = (
      (head === "import" ? (rest[0] as () => unknown)() : rest[0]) as Partial<ClassyClass> | undefined
    )?.__classy__;
    return link ? usesInClass(link, index, scope.open, sign) : sign;
  });
}
