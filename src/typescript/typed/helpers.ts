import type { Context } from "./context.ts";

/**
 * Types that declarations mention. Each file declares its own, so that published declarations stand alone. Types
 * that only checking needs are in checks.d.ts.
 */
const HELPERS = {
  Parent: `type classy$Parent<Parent> = 0 extends 1 & Parent ? classy$Loose
  : Parent extends { readonly __classy__: infer Link } ? (0 extends 1 & Link ? classy$Loose : Link)
  : {
    fields: { readonly __struct__: string } & { readonly [Name in keyof Parent as Parent[Name] extends globalThis.Function ? never : Name]: Parent[Name] };
    functions: { [Name in keyof Parent as Parent[Name] extends globalThis.Function ? Name : never]: Parent[Name] };
    methods: keyof Parent; required: never; open: never; lineage: never;
  };
type classy$Loose = {
  fields: { readonly __struct__: string; readonly [name: string]: any }; functions: { [name: string]: any };
  methods: string; required: never; open: never; lineage: never;
};`,

  Input: `type classy$Input<Value, Required> = { readonly __struct__?: string }
  & { readonly [Name in keyof Value as globalThis.Exclude<Name, Required | "__struct__">]?: Value[Name] | undefined }
  & { readonly [Name in keyof Value as globalThis.Extract<Name, Required>]: Value[Name] };`,

  // `ClassyChecks` has members only under `classy check`, since no other compiler sees every instance.
  Needs: `type classy$Needs<Link, Types> = (ClassyChecks<Link, Types> & { [check: string]: unknown })["needs"];
declare global { interface ClassyChecks<Link, Types> {} }`,

  Type: `type classy$Type<Named> = 0 extends 1 & Named ? any
  : Named extends { readonly __classy__: infer Link } ? (Link extends { fields: infer Value } ? Value : Named)
  : Named extends abstract new (...args: never) => infer Value ? Value
  : Named extends ((value: any) => value is infer Value) ? Value
  : Named extends (value: infer Value) => unknown ? Value
  : Named extends object ? Named[keyof Named] : Named;`,
};

export type Helper = keyof typeof HELPERS;

export function useHelper(context: Context, helper: Helper): string {
  context.helpers.add(helper);
  return `classy$${helper}`;
}

export function declareHelpers({ helpers }: Context): string {
  return [...helpers].map((helper) => `\n${HELPERS[helper]}`).join("");
}
