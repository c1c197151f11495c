import { Describe, Document, Signed } from "./library.js";
export declare const Contract: Contract$Class;
type Contract$Parent1 = classy$Parent<globalThis.ReturnType<() => typeof Document>>;
type Contract$Parent1Value = Contract$Parent1["fields"];
type Contract$Parent2 = classy$Parent<globalThis.ReturnType<() => typeof Signed>>;
type Contract$Parent2Value = Contract$Parent2["fields"];
declare abstract class Contract$Fields {
    readonly __struct__: Contract$Parent1Value["__struct__"] & Contract$Parent2Value["__struct__"] & {
        "is legal/Contract"(): void;
    };
    readonly pages: classy$Member<Contract$Parent1Value & Contract$Parent2Value, "pages", number>;
    readonly on: Date;
}
interface Contract$Fields extends Contract$Parent1Value, classy$Omit<Contract$Parent2Value, keyof Contract$Parent1Value> {
}
export interface Contract extends Contract$Fields {
}
declare abstract class Contract$Functions {
    kind(self: Contract): string;
    signer(self: Contract): string;
}
type Contract$Inherited = Contract$Parent1["functions"] & classy$Omit<Contract$Parent2["functions"], keyof Contract$Parent1["functions"]>;
interface Contract$Functions extends classy$Omit<Contract$Inherited, "new" | "kind" | "signer"> {
}
export type Contract$Input = classy$Optional<Contract, Contract$Link["required"]> & classy$Only<Contract, Contract$Link["required"]>;
interface Contract$Link {
    fields: Contract;
    functions: Contract$Functions;
    methods: "kind" | "signer" | Contract$Parent1["methods"] | Contract$Parent2["methods"];
    required: globalThis.Exclude<Contract$Parent1["required"], "pages" | "on"> | globalThis.Exclude<Contract$Parent2["required"], "pages" | "on" | keyof Contract$Parent1["fields"]>;
    open: globalThis.Exclude<Contract$Parent1["open"], ["kind" | "signer" | globalThis.Exclude<Contract$Parent1["methods"], Contract$Parent1["open"][0]> | globalThis.Exclude<Contract$Parent2["methods"], Contract$Parent2["open"][0]>, string]> | globalThis.Exclude<Contract$Parent2["open"], ["kind" | "signer" | globalThis.Exclude<Contract$Parent1["methods"], Contract$Parent1["open"][0]> | globalThis.Exclude<Contract$Parent2["methods"], Contract$Parent2["open"][0]>, string]>;
    lineage: "app/src/extension.ts#Contract" | Contract$Parent1["lineage"] | Contract$Parent2["lineage"];
}
export interface Contract$Dispatch extends classy$Only<Contract$Functions, Contract$Link["methods"]> {
}
export interface Contract$Class extends Contract$Functions {
    /** Makes a value from the defaults and the given fields. */
    readonly struct: [Contract$Link["required"]] extends [never] ? (fields?: Contract$Input) => Contract : (fields: Contract$Input) => Contract;
    /** Makes a value from the defaults and the given fields. */
    readonly new: Contract$Class["struct"];
    /** Whether a value carries the tag of this class or of a descendant. */
    readonly is: (value: unknown) => value is Contract;
    /** The methods, chosen by the tag of the value. */
    readonly dispatch: Contract$Dispatch;
    readonly __classy__: Contract$Link;
}
export declare const Print: Print$Class;
declare abstract class Print$Methods<T> {
    private readonly parameters$;
    abstract print(value: T): string;
}
export interface Print<T> extends classy$Omit<Print$Methods<T>, never> {
    readonly __classy__?: {
        operators: Print$Link["operators"];
    };
}
export interface Print$Link {
    instance<T>(): Print<T>;
    leading<T, _1 = unknown, _2 = unknown, _3 = unknown>(): Print<T>;
    id: "office/Print@1";
    lineage: "office/Print@1";
    name: "Print";
    isLocal: false;
    isCombination: false;
    isProof: false;
    isStructural: false;
    positions: ["0"];
    superclasses: never;
    own: "print";
    inherited: never;
    abstract: "print";
    minimal: never;
    operators: {};
}
export interface Print$Class {
    print<T>(this: classy$Needs<Print$Link, [T]>, value: T): string;
    readonly __classy__: Print$Link;
}
declare global {
    interface ClassyInstances<classy$Types> {
        "app/src/extension.ts#1"(): {
            serves: (typeof Describe.__classy__)["id"];
            head: [classy$Type<globalThis.ReturnType<() => typeof Contract>>];
            needs: [classy$Types] extends [[classy$Type<globalThis.ReturnType<() => typeof Contract>>]] ? [] : never;
            claim: {
                id: (typeof Describe.__classy__)["id"];
                type: "Contract";
                place: "app/src/extension.ts:13";
            };
        };
    }
}
export {};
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
type classy$Member<Owner, Name, Otherwise> = string extends keyof Owner
  ? Otherwise
  : Name extends keyof Owner
    ? Owner[Name]
    : Otherwise;
type classy$Omit<Owner, Names> = { [Name in keyof Owner as Name extends Names ? never : Name]: Owner[Name] };
type classy$Optional<Value, Except> = {
  readonly [Name in keyof Value as Name extends Except ? never : Name]?: Name extends "__struct__"
    ? string
    : Value[Name] | undefined;
};
type classy$Only<Owner, Names> = {
  readonly [Name in keyof Owner as Name extends Names ? Name : never]: Owner[Name];
};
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
