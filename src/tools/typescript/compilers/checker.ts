import type TypeScript from "typescript";
import type * as Sync from "typescript-7/sync";
import type { Range } from "../../../compiler/diagnostics/range.ts";

/** Where a type or a value is declared, and under what name. */
export interface Origin {
  readonly file: string;
  readonly name: string;
}

/** What a name means as a value. `class` is one of ours. */
export type ValueKind = "class" | "native-class" | "enum" | "deftype" | "schema" | "other";

/** A type of the checker's. There is one for each, so that a type which holds itself can be told. */
export interface TypeView {
  /** Set if it has a name. */
  readonly origin?: Origin;
  /** Those that follow that name. */
  typeArguments(): TypeView[];
  shape(): Shape;
}

export type Shape =
  /** A keyword, a literal, `Date` or a type parameter. */
  | { readonly kind: "word"; readonly text: string }
  | { readonly kind: "union"; readonly members: readonly TypeView[] }
  | { readonly kind: "container"; readonly name: string; readonly items: readonly TypeView[] }
  | { readonly kind: "tuple"; readonly items: readonly Item[] }
  | { readonly kind: "template"; readonly texts: readonly string[]; readonly items: readonly TypeView[] }
  | {
      readonly kind: "object";
      readonly properties: readonly Property[];
      readonly indexes: readonly Index[];
      readonly isMapped: boolean;
    }
  | { readonly kind: "class" }
  /** `what` ends the sentence "It is…". */
  | { readonly kind: "no-data"; readonly what: string };

type Item = { readonly type: TypeView; readonly isOptional: boolean; readonly isRest?: boolean };
type Property = Item & { readonly name: string };
type Index = { readonly key: TypeView; readonly type: TypeView };

/** What `classy fix` asks of a compiler, whichever version it is. Places are in the text that the compiler sees. */
export interface Checker {
  /** Without `strictNullChecks`, a type has lost its `null`. */
  keepsNull(): boolean;
  typeAt(file: string, range: Range): TypeView | undefined;
  /** What a name or a module's specifier stands for, past all imports. */
  meaningAt(file: string, range: Range): (Origin & { readonly value?: ValueKind }) | undefined;
}

type Type = TypeScript.Type;
type Named = TypeScript.Symbol;
type Flags = Pick<typeof TypeScript, "TypeFlags" | "SymbolFlags" | "ElementFlags">;

/** The two checkers have the same methods. These are what their types and symbols give in different ways. */
interface Dialect {
  membersOf(type: Type): readonly Type[];
  aliasOf(type: Type): { symbol: Named | undefined; typeArguments: readonly Type[] };
  tupleFlagsOf(type: Type): readonly number[];
  indexesOf(type: Type): readonly { keyType: Type; type: Type }[];
  fileOf(symbol: Named): string | undefined;
  isError(type: Type): boolean;
}

/** TypeScript 5 and 6. In an editor, a typed form stands after `paddingOf` its file. */
export function classicChecker(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  paddingOf: (file: string) => number = () => 0,
): Checker {
  const checker = program.getTypeChecker();
  const nodeAt: NodeFinder = (file, { start, end }) =>
    nodeIn(program.getSourceFile(file), { start: start + paddingOf(file), end: end + paddingOf(file) });
  return checkerOf(ts, checker, nodeAt, {
    membersOf: (type) => (type as TypeScript.UnionType).types,
    aliasOf: (type) => ({ symbol: type.aliasSymbol, typeArguments: type.aliasTypeArguments ?? [] }),
    tupleFlagsOf: (type) => (type as TypeScript.TupleTypeReference).target.elementFlags,
    indexesOf: (type) => checker.getIndexInfosOfType(type),
    fileOf: (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
    isError: (type) =>
      type !== checker.getAnyType() && (type as { intrinsicName?: string }).intrinsicName !== "any",
  });
}

/** TypeScript 7. */
export function nativeChecker(ts: typeof Sync, program: Sync.Program): Checker {
  const { checker } = program.getProject();
  const native = <Native extends Sync.Type>(type: Type): Native => type as unknown as Native;
  const classic = <Classic>(value: unknown): Classic => value as Classic;
  const nodeAt: NodeFinder = (file, range) => nodeIn(classic(program.getSourceFile(file)), range);
  // A handle has only its file's key, which is in lower case where names ignore case.
  let files: Map<string, string> | undefined;
  const fileOf = (key: string): string =>
    (files ??= new Map(
      program.getSourceFileNames().flatMap(
        (name) =>
          [
            [name.toLowerCase(), name],
            [name, name],
          ] as const,
      ),
    )).get(key) ?? key;
  return checkerOf(classic(ts), classic(checker), nodeAt, {
    membersOf: (type) => classic(native<Sync.UnionType>(type).getTypes()),
    aliasOf: (type) =>
      classic({ symbol: native(type).getAliasSymbol(), typeArguments: native(type).getAliasTypeArguments() }),
    tupleFlagsOf: (type) => native<Sync.TupleTypeReference>(type).getTarget().elementFlags,
    indexesOf: (type) =>
      checker
        .getIndexInfosOfType(native(type))
        .map(({ keyType, valueType }) => classic({ keyType, type: valueType })),
    fileOf: (symbol) => classic<Sync.Symbol>(symbol).declarations.map(({ path }) => fileOf(path))[0],
    isError: (type) => native(type).isErrorType(),
  });
}

type NodeFinder = (file: string, range: Range) => TypeScript.Node[];

/** Those that have just this range, the outermost first. */
function nodeIn(root: TypeScript.Node | undefined, { start, end }: Range): TypeScript.Node[] {
  const found: TypeScript.Node[] = [];
  for (
    let node = root;
    node;
    node = node.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined))
  )
    if (node !== root && node.end === end && node.getStart() === start) found.push(node);
  return found;
}

function checkerOf(
  ts: Flags,
  checker: TypeScript.TypeChecker,
  nodeAt: NodeFinder,
  dialect: Dialect,
): Checker {
  const { SymbolFlags, TypeFlags } = ts;
  const views = new Map<Type, TypeView>();
  const originOf = (symbol: Named | undefined): Origin | undefined => {
    const file = symbol && !symbol.name.startsWith("__") ? dialect.fileOf(symbol) : undefined;
    return file === undefined ? undefined : { file, name: symbol!.name };
  };

  function viewOf(type: Type): TypeView {
    if (views.has(type)) return views.get(type)!;
    const alias = dialect.aliasOf(type);
    const isReference = type.flags & TypeFlags.Object && hasObjectFlag(type, REFERENCE);
    const origin = originOf(alias.symbol ?? (type.flags & TypeFlags.Object ? type.getSymbol() : undefined));
    const own = (): readonly Type[] =>
      isReference ? checker.getTypeArguments(type as TypeScript.TypeReference) : [];
    let shape: Shape | undefined;
    const view: TypeView = {
      origin,
      // A class or an interface has its `this` for a last one.
      typeArguments: () =>
        (alias.symbol ? alias.typeArguments : own())
          .filter((each) => !(each.flags & TypeFlags.TypeParameter && each.getSymbol() === type.getSymbol()))
          .map(viewOf),
      shape: () => (shape ??= shapeOf({ ts, checker, dialect, viewOf }, type, own)),
    };
    return views.set(type, view).get(type)!;
  }

  function valueOf(symbol: Named): ValueKind | undefined {
    if (!(symbol.flags & SymbolFlags.Value)) return undefined;
    if (symbol.flags & SymbolFlags.RegularEnum) return "enum";
    if (symbol.flags & SymbolFlags.Class) return "native-class";
    const type = checker.getTypeOfSymbol(symbol);
    const has = (name: string): boolean => checker.getPropertyOfType(type, name) !== undefined;
    if (has("__classy__")) return has("is") ? "class" : "other";
    return has("__type__") ? "deftype" : has("~standard") ? "schema" : "other";
  }

  return {
    keepsNull: () =>
      checker.getNullableType(checker.getStringType(), TypeFlags.Null) !== checker.getStringType(),
    typeAt(file, range) {
      const [node] = nodeAt(file, range);
      return node && viewOf(checker.getTypeAtLocation(node));
    },
    meaningAt(file, range) {
      const node = nodeAt(file, range).at(-1);
      const found = node && checker.getSymbolAtLocation(node);
      const symbol = found && found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
      const origin = originOf(symbol);
      return origin && { ...origin, value: valueOf(symbol!) };
    },
  };
}

/** Two of `ObjectFlags`. */
const [REFERENCE, MAPPED] = [4, 32];
const LIBRARY = /\/lib\.[\w.]+\.d\.ts$/;
const CONTAINERS = /^(?:Readonly)?(Map|Set)$/;

function hasObjectFlag(type: Type, flag: number): boolean {
  return ((type as Partial<TypeScript.ObjectType>).objectFlags! & flag) !== 0;
}

interface Reader {
  readonly ts: Flags;
  readonly checker: TypeScript.TypeChecker;
  readonly dialect: Dialect;
  viewOf(type: Type): TypeView;
}

function shapeOf(reader: Reader, type: Type, typeArguments: () => readonly Type[]): Shape {
  const { ts, checker, dialect, viewOf } = reader;
  const { TypeFlags, ElementFlags } = ts;
  const is = (flags: number, tested = type): boolean => (tested.flags & flags) !== 0;
  const members = (): TypeView[] => dialect.membersOf(type).map(viewOf);
  const word = (text: string): Shape => ({ kind: "word", text });
  const { value } = type as { value?: unknown };

  if (is(TypeFlags.Any) && dialect.isError(type))
    return { kind: "no-data", what: "a type that TypeScript cannot find" };
  if (is(TypeFlags.Any | TypeFlags.Unknown)) return word("unknown");
  if (is(TypeFlags.Union)) return { kind: "union", members: members() };
  if (is(TypeFlags.StringLiteral | TypeFlags.NumberLiteral)) return word(JSON.stringify(value));
  if (is(TypeFlags.Enum)) return word("number");
  if (is(TypeFlags.TemplateLiteral))
    return { kind: "template", texts: (type as TypeScript.TemplateLiteralType).texts, items: members() };
  const keywords = TypeFlags.String | TypeFlags.Number | TypeFlags.BigIntLike | TypeFlags.BooleanLiteral;
  if (
    is(
      keywords |
        TypeFlags.VoidLike |
        TypeFlags.Null |
        TypeFlags.Never |
        TypeFlags.NonPrimitive |
        TypeFlags.TypeParameter,
    )
  )
    return word(checker.typeToString(type));
  if (!is(TypeFlags.Object | TypeFlags.Intersection))
    return { kind: "no-data", what: `the type ${checker.typeToString(type)}, which cannot be written out` };

  // What a primitive is intersected with is a brand, which no value shows.
  const branded =
    is(TypeFlags.Intersection) && dialect.membersOf(type).find((side) => !is(TypeFlags.Object, side));
  if (branded)
    return is(TypeFlags.TypeParameter, branded)
      ? { kind: "no-data", what: "a generic intersection" }
      : viewOf(branded).shape();
  if (checker.isTupleType(type)) {
    const items = dialect.tupleFlagsOf(type).map((flags, index) => ({
      type: viewOf(typeArguments()[index]!),
      isOptional: (flags & ElementFlags.Optional) !== 0,
      isRest: (flags & ElementFlags.Rest) !== 0,
    }));
    return { kind: "tuple", items };
  }
  const symbol = type.getSymbol();
  const builtIn = symbol && LIBRARY.test(dialect.fileOf(symbol) ?? "") ? symbol.name : "";
  if (builtIn === "Date" || builtIn === "Uint8Array") return word(builtIn);
  const [, container] = CONTAINERS.exec(builtIn) ?? [];
  if (container)
    return {
      kind: "container",
      name: container,
      items: typeArguments()
        .slice(0, container === "Map" ? 2 : 1)
        .map(viewOf),
    };
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
  return item ? { kind: "container", name: "Array", items: [viewOf(item)] } : objectShape(reader, type);
}

function objectShape(
  { ts: { SymbolFlags, TypeFlags }, checker, dialect, viewOf }: Reader,
  type: Type,
): Shape {
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0)
    return { kind: "no-data", what: "a function" };
  const symbols = checker.getPropertiesOfType(type);
  if ((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class || symbols.some(({ name }) => name === "__struct__"))
    return { kind: "class" };
  // A property that is keyed by a symbol is a brand too.
  const properties = symbols
    .filter(({ escapedName }) => !/^(__@|\uFFFD)/.test(String(escapedName)))
    .map((symbol) => ({
      name: symbol.name,
      type: viewOf(checker.getTypeOfSymbol(symbol)),
      isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
    }));
  const indexes = dialect
    .indexesOf(type)
    .map((index) => ({ key: viewOf(index.keyType), type: viewOf(index.type) }));
  const sides = type.flags & TypeFlags.Intersection ? dialect.membersOf(type) : [type];
  return { kind: "object", properties, indexes, isMapped: sides.some((side) => hasObjectFlag(side, MAPPED)) };
}
