/** A string literal that is also safe inside a `<script>` element, and on engines that end a line at U+2028. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** ASCII only, so that the twins need not agree on a version of Unicode. */
export function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** The key of a property in an object literal. */
export function propertyKey(name: string): string {
  // Only a computed `__proto__` makes a property rather than set the prototype.
  if (name === "__proto__") return `[${quote(name)}]`;
  return isPlainName(name) ? name : quote(name);
}

/** `.name` or `["name"]`. */
export function propertyAccess(name: string): string {
  return isPlainName(name) ? `.${name}` : `[${quote(name)}]`;
}
