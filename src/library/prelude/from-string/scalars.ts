import { quote } from "../../data/values/quote.ts";

/** Decimal or hexadecimal. `Number` alone reads "" as 0, and takes "0b10" and "Infinity". */
export function parseNumber(text: string): number | undefined {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())
    ? Number(text)
    : Number(parseBigInt(text));
  return Number.isFinite(number) ? number : undefined;
}

export function parseBigInt(text: string): bigint | undefined {
  // `BigInt` takes no sign before "0x".
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text.trim()) ?? [];
  return digits === undefined ? undefined : sign === "-" ? -BigInt(digits) : BigInt(digits);
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (["1", "y", "true"].includes(word)) return true;
  return ["0", "n", "false"].includes(word) ? false : undefined;
}

export function refuse(text: string, format: string): never {
  throw new TypeError(`FromString: expected ${format}, but got ${quote(text)}`);
}
