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

declare module "gzipped:*" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** The modules of the package in a folder that run in a user's program. */
declare module "library:*" {
  /** From a specifier to the key of its file. */
  type Imports = Record<string, string | undefined>;
  const library: { entries: Imports; files: Record<string, { text: string; imports: Imports } | undefined> };
  export default library;
}
