/** Bundles a TypeScript module with the parts of the library that it imports, and counts the bytes. */
export type Weigh = (code: string) => Promise<{ minified: number; gzipped: number }>;

declare global {
  interface Window {
    /** Set by scales.js. */
    weigh?: Weigh;
  }
}
