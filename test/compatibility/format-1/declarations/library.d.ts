import { Eq, Json } from "classy.macro/prelude";
export declare const Document: Document$Class;
declare abstract class Document$Fields {
    readonly __struct__: string & {
        "is office/Document"(): void;
    };
    readonly title: string;
    readonly tags: string[];
    readonly pages: number;
}
export interface Document extends Document$Fields {
}
declare abstract class Document$Functions {
    kind(self: Document): string;
    summary(self: Document): string;
    format(): string;
}
export type Document$Input = classy$Optional<Document, Document$Link["required"]> & classy$Only<Document, Document$Link["required"]>;
interface Document$Link {
    fields: Document;
    functions: Document$Functions;
    methods: "kind" | "summary";
    required: "title";
    open: never;
    lineage: "app/src/library.ts#Document";
}
export interface Document$Dispatch extends classy$Only<Document$Functions, Document$Link["methods"]> {
}
export interface Document$Class extends Document$Functions {
    /** Makes a value from the defaults and the given fields. */
    readonly struct: (fields: Document$Input) => Document;
    /** Makes a value from the defaults and the given fields. */
    readonly new: Document$Class["struct"];
    /** Whether a value carries the tag of this class or of a descendant. */
    readonly is: (value: unknown) => value is Document;
    /** The methods, chosen by the tag of the value. */
    readonly dispatch: Document$Dispatch;
    readonly __classy__: Document$Link;
}
export declare const Memo: Memo$Class;
type Memo$Parent1 = classy$Parent<globalThis.ReturnType<() => typeof Document>>;
type Memo$Parent1Value = Memo$Parent1["fields"];
declare abstract class Memo$Fields {
    readonly __struct__: Memo$Parent1Value["__struct__"] & {
        "is office/Memo"(): void;
    };
}
interface Memo$Fields extends Memo$Parent1Value {
}
export interface Memo extends Memo$Fields {
}
declare abstract class Memo$Functions {
    kind(self: Memo): string;
}
type Memo$Inherited = Memo$Parent1["functions"];
interface Memo$Functions extends classy$Omit<Memo$Inherited, "new" | "kind"> {
}
export type Memo$Input = classy$Optional<Memo, Memo$Link["required"]> & classy$Only<Memo, Memo$Link["required"]>;
interface Memo$Link {
    fields: Memo;
    functions: Memo$Functions;
    methods: "kind" | Memo$Parent1["methods"];
    required: Memo$Parent1["required"];
    open: globalThis.Exclude<Memo$Parent1["open"], ["kind", string]>;
    lineage: "app/src/library.ts#Memo" | Memo$Parent1["lineage"];
}
export interface Memo$Dispatch extends classy$Only<Memo$Functions, Memo$Link["methods"]> {
}
export interface Memo$Class extends Memo$Functions {
    /** Makes a value from the defaults and the given fields. */
    readonly struct: [Memo$Link["required"]] extends [never] ? (fields?: Memo$Input) => Memo : (fields: Memo$Input) => Memo;
    /** Makes a value from the defaults and the given fields. */
    readonly new: Memo$Class["struct"];
    /** Whether a value carries the tag of this class or of a descendant. */
    readonly is: (value: unknown) => value is Memo;
    /** The methods, chosen by the tag of the value. */
    readonly dispatch: Memo$Dispatch;
    readonly __classy__: Memo$Link;
}
export declare const Signed: Signed$Class;
declare abstract class Signed$Fields {
    readonly __struct__: string & {
        "is office/Signed"(): void;
    };
}
export interface Signed extends Signed$Fields {
}
declare abstract class Signed$Functions {
    abstract signer<This$ extends Signed>(self: This$): string;
}
export type Signed$Input = classy$Optional<Signed, Signed$Link["required"]> & classy$Only<Signed, Signed$Link["required"]>;
interface Signed$Link {
    fields: Signed;
    functions: Signed$Functions;
    methods: "signer";
    required: never;
    open: ["signer", "office/Signed"];
    lineage: "app/src/library.ts#Signed";
}
export interface Signed$Dispatch extends classy$Only<Signed$Functions, Signed$Link["methods"]> {
}
export interface Signed$Class extends Signed$Functions {
    /** Makes a value from the defaults and the given fields. */
    readonly struct: (fields?: Signed$Input) => Signed;
    /** Makes a value from the defaults and the given fields. */
    readonly new: Signed$Class["struct"];
    /** Whether a value carries the tag of this class or of a descendant. */
    readonly is: (value: unknown) => value is Signed;
    /** The methods, chosen by the tag of the value. */
    readonly dispatch: Signed$Dispatch;
    readonly __classy__: Signed$Link;
}
export declare const Describe: Describe$Class;
declare abstract class Describe$Methods<T> {
    private readonly parameters$;
    abstract describe(value: T): string;
    loud(value: T): string;
}
export interface Describe<T> extends classy$Omit<Describe$Methods<T>, never> {
    readonly __classy__?: {
        operators: Describe$Link["operators"];
    };
}
export interface Describe$Link {
    instance<T>(): Describe<T>;
    leading<T, _1 = unknown, _2 = unknown, _3 = unknown>(): Describe<T>;
    id: "app/src/library.ts#Describe";
    lineage: "app/src/library.ts#Describe";
    name: "Describe";
    isLocal: false;
    isCombination: false;
    isProof: false;
    isStructural: false;
    positions: ["0"];
    superclasses: never;
    own: "describe" | "loud";
    inherited: never;
    abstract: "describe";
    minimal: never;
    operators: {};
}
export interface Describe$Class {
    describe<T>(this: classy$Needs<Describe$Link, [T]>, value: T): string;
    loud<T>(this: classy$Needs<Describe$Link, [T]>, value: T): string;
    readonly __classy__: Describe$Link;
}
declare global {
    interface ClassyInstances<classy$Types> {
        "app/src/library.ts#1"(): {
            serves: (typeof Eq.__classy__)["lineage"];
            head: [Document$Link["fields"]];
            needs: classy$Types extends [{
                readonly __struct__: {
                    "is office/Document": unknown;
                };
            }] ? [] : never;
            claim: {
                id: (typeof Eq.__classy__)["id"];
                type: "Document";
                place: "app/src/library.ts:4";
            };
        };
        "app/src/library.ts#2"(): {
            serves: (typeof Json.__classy__)["lineage"];
            head: [Document$Link["fields"]];
            needs: classy$Types extends [{
                readonly __struct__: {
                    "is office/Document": unknown;
                };
            }] ? [] : never;
            claim: {
                id: (typeof Json.__classy__)["id"];
                type: "Document";
                place: "app/src/library.ts:4";
            };
        };
        "app/src/library.ts#3"(): {
            serves: (typeof Describe.__classy__)["id"];
            head: [number];
            needs: [classy$Types] extends [[number]] ? [] : never;
            claim: {
                id: (typeof Describe.__classy__)["id"];
                type: "number";
                place: "app/src/library.ts:27";
            };
        };
        "app/src/library.ts#4"(): {
            serves: (typeof Describe.__classy__)["id"];
            head: [any[]];
            needs: [classy$Types] extends [[(infer T)[]]] ? [[typeof Describe.__classy__, [T]]] : never;
            claim: {
                id: (typeof Describe.__classy__)["id"];
                type: "T[]";
                place: "app/src/library.ts:28";
            };
        };
        "app/src/library.ts#5"(): {
            serves: "office/Print@1";
            head: [classy$Type<globalThis.ReturnType<() => typeof Document>>];
            needs: [classy$Types] extends [[classy$Type<globalThis.ReturnType<() => typeof Document>>]] ? [] : never;
            claim: {
                id: "office/Print@1";
                type: "Document";
                place: "app/src/library.ts:29";
            };
        };
    }
}
export {};
type classy$Optional<Value, Except> = {
  readonly [Name in keyof Value as Name extends Except ? never : Name]?: Name extends "__struct__"
    ? string
    : Value[Name] | undefined;
};
type classy$Only<Owner, Names> = {
  readonly [Name in keyof Owner as Name extends Names ? Name : never]: Owner[Name];
};
type classy$Parent<Parent> = 0 extends 1 & Parent
  ? classy$Loose
  : Parent extends { readonly __classy__: infer Link }
    ? 0 extends 1 & Link
      ? classy$Loose
      : Link
    : {
        fields: { readonly __struct__: string } & {
          readonly [
            Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? never : Name
          ]: Parent[Name];
        };
        functions: {
          [
            Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? Name : never
          ]: Parent[Name];
        };
        methods: keyof Parent;
        required: never;
        open: never;
        lineage: never;
      };
type classy$Omit<Owner, Names> = { [Name in keyof Owner as Name extends Names ? never : Name]: Owner[Name] };
type classy$Needs<Link, Types> = (ClassyChecks<Link, Types> & { [check: string]: unknown })["needs"];
type classy$Type<Named> = 0 extends 1 & Named
  ? any
  : Named extends { readonly __classy__: infer Link }
    ? Link extends { fields: infer Value }
      ? Value
      : Named
    : Named extends abstract new (...args: never) => infer Value
      ? Value
      : Named extends (value: any) => value is infer Value
        ? Value
        : Named extends (value: infer Value) => unknown
          ? Value
          : Named extends object
            ? Named[keyof Named]
            : Named;
type classy$Loose = {
  fields: { readonly __struct__: string; readonly [name: string]: any };
  functions: { [name: string]: any };
  methods: string;
  required: never;
  open: never;
  lineage: never;
};
declare global {
  interface ClassyChecks<Link, Types> {}
}
