const words = (text: string) => text.trim().split(/\s+/);

const TOKENS = words(`
  ( ) [ ] { } < > , ; : ? ! . ... ?. = => + - * / ** | & && ?? ++ += @ # ~> <> ' " // /* */ \\\\ \\\` \\\${
  extends abstract deriving via for where local orphan derived minimal structural lawless this self super new
  static private protected public readonly override declare async await yield get set accessor constructor class
  function return const let var enum namespace type interface as satisfies is in of typeof keyof delete import
  export arguments eval null undefined unknown number string true T U Array Map struct dispatch __struct__
  __proto__ toString 0 1n -1 1e3 0x1F .5 010 "a" 'b' "\\u0061" "\\ud800" \\u0061 /a/ /[/]/g é 𐐀 😀 classy$link
  \${0} \${Object} \${"text"} \${a.b} \${()=>1} @check @skip(Object) @law @samples @derive @operator("+")
`);

const SPACES = [
  "\n",
  "\r\n",
  "\r",
  "\t",
  "\u00a0",
  "\u0085",
  "\u2028",
  "\ufeff",
  "\u200d",
  "/*\n*/",
  "// c\n",
];

const MEMBERS = [
  "extends ${Object};",
  "<T extends { a: 1 } = { a: 1 }, const U>;",
  "for [T, number] | readonly string[];",
  "x?: Array<() => void>;",
  "x!: `a`;".replaceAll("`", "\\`"),
  '"a b" = -1 as number;',
  "m?<T>(this: T, a?: number, { b }: B = {}, ...c: T[]): asserts a is 1 {}",
  "m(this): void; m(self, a = self.m()) {}",
  "async *m(this) { yield* super.m(await this.m?.()) }",
  "static async m() { for await (const a of b) ; }",
  "private m(a) { return arguments }",
];

const STATEMENTS = [
  "let a!: number, [b]: B = c;",
  "type A<T> = T extends infer U ? { [K in keyof U]?: U[K] } : never",
  "interface I extends J<K> { m(): void }",
  "declare const d: 1;",
  "function f(this: T, a?): a is T; function f(a) { return new.target }",
  "abstract class K<T> extends L<T> implements I, J { abstract a; declare b; private c?: T; [k: string]: 1 }",
  "class P { #p = this; static { this.p } constructor(a?) {} get g(): T { return super.g } }",
  "try {} catch (self: unknown) { this.a }",
  "label: for (const k in this) continue label;",
  "if (a) /[(]/.test(b); else do ; while (0)",
  "switch (a) { case 1: let self; default: }",
  "[this.a, ...self.b] = c;",
  "function g(a?: T = 1) { let b! = a!in c }",
];

const EXPRESSIONS = [
  "<T,>(a: T): T => a",
  "async <T>(a)\n: T => ({})",
  "(a ? (b): c => d : e)",
  "<T>a",
  "a + b as T * c",
  "(a as T)!.b!",
  "f<T>",
  "new F<T>",
  "a?.b<T>()!",
  "a < b > c",
  "(this as T).m<U>(1)",
  'this["m"]?.(...a)',
  "{ self, m<T>(): T {}, set s(a: T) {} }",
  "\\`a\\${this.b as T}c\\`",
  "import.meta",
  'import("a")',
  "<a>b</a>",
];

/** What a mutation may insert, as it would be written in a template. */
export const PIECES = {
  tokens: [...TOKENS, ...SPACES],
  members: MEMBERS,
  statements: STATEMENTS,
  expressions: EXPRESSIONS,
};
