const bits = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8));

/** Takes in one more 32-bit part. The order of the parts counts. */
export function mix(state: number, part: number): number {
  const spread = Math.imul(state ^ part, 0x9e3779b1);
  const folded = Math.imul(spread ^ (spread >>> 15), 0x85ebca77);
  return (folded ^ (folded >>> 13)) >>> 0;
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === "string") return hashString(value);
  if (typeof value !== "number") return mix(hashString(String(value)), (typeof value).length);
  // Every NaN is equal to every other, whatever its bits. Adding zero turns -0 into 0.
  if (Number.isNaN(value)) return 0x7ff80000;
  bits.setFloat64(0, value + 0);
  return mix(mix(0x3c6ef372, bits.getInt32(0)), bits.getInt32(4));
}

export function hashString(text: string): number {
  let state = 0x6a09e667;
  for (let index = 0; index < text.length; index++) state = mix(state, text.charCodeAt(index));
  return state;
}
