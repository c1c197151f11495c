import { resolveOptions } from "../../src/compiler/options.ts";
import type { Program } from "./program.ts";

const PREFIX = "#program=";
/** This format has a checksum, so a link that was cut short is not taken for a shorter program. */
const FORMAT = "deflate";
/** A short link can unpack to a thousand times its size. */
const MAXIMUM_BYTES = 1_000_000;

export async function hashOf(program: Program): Promise<string> {
  const packed = new Blob([JSON.stringify(program)]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing if the hash is damaged, or is not one of ours. */
export async function programIn(hash: string): Promise<Program | undefined> {
  if (!hash.startsWith(PREFIX)) return undefined;
  try {
    const base64 = hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(FORMAT));
    const json = new Response(unpacked.pipeThrough(atMost(MAXIMUM_BYTES))).json();
    const { source, options } = (await json) as { source?: unknown; options?: object };
    return typeof source === "string" ? { source, options: resolveOptions(options) } : undefined;
  } catch {
    return undefined;
  }
}

function atMost(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      bytes -= chunk.length;
      if (bytes < 0) throw new RangeError("The program is too large.");
      controller.enqueue(chunk);
    },
  });
}
