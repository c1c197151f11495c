import { quote } from "../values/quote.ts";

/** Decimal only. `Number` alone reads "" as 0, and takes "0x10" and "Infinity". */
export function parseNumber(text: string): number | undefined {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function parseBigInt(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : undefined;
}

export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (["1", "y", "true"].includes(word)) return true;
  return ["0", "n", "false"].includes(word) ? false : undefined;
}

export function refuse(text: string, format: string): never {
  throw new TypeError(`FromString: expected ${format}, but got ${quote(text)}`);
}
