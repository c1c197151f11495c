/**
 * What a value is, in any realm and whoever has replaced its constructor: `"class"` if it has a tag, the name of a
 * primitive type, `"Array"`, `"Date"`, `"Map"`, `"Set"`, `"Record"`, or else `"native"`.
 */
export function kindOfValue(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value === "function" ? "native" : typeof value;
  if (typeof (value as { __struct__?: unknown }).__struct__ === "string") return "class";
  if (Array.isArray(value)) return "Array";
  if (value instanceof Date) return "Date";
  // The collections of MobX and Valtio say what they are, and inherit nothing from it.
  const role = Object.prototype.toString.call(value);
  if (role === "[object Date]") return "Date";
  if (role === "[object Map]" || value instanceof Map) return "Map";
  if (role === "[object Set]" || value instanceof Set) return "Set";
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) ? "native" : "Record";
}
