/** The text of a script, bundled with all that it imports. */
declare module "script:*" {
  const text: string;
  export default text;
}

/** The programs in a folder. */
declare module "examples:*" {
  interface Example {
    readonly title: string;
    readonly source: string;
  }
  const examples: readonly [Example, ...Example[]];
  export default examples;
}
