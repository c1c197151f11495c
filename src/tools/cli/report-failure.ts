import { CompileError } from "../../compiler/diagnostics/error.ts";
import { FileError } from "../file-error.ts";
import { MissingPeerError } from "../peers.ts";
import { paint } from "./colour.ts";
import { UsageError } from "./usage-error.ts";

/** Prints why `command` failed, and gives its exit code. An error of an unknown kind is a bug, and is thrown on. */
export function reportFailure(error: unknown, command: string): number {
  const label = paint(process.stderr, ["bold", "red"], "error");
  if (error instanceof CompileError) {
    console.error(highlight(error.message));
    return 1;
  }
  if (error instanceof FileError || error instanceof MissingPeerError) {
    console.error(`${label}: ${error.message}`);
    return 1;
  }
  if (error instanceof UsageError || isArgumentError(error)) {
    // Node goes on to explain `--`, which is seldom what the user meant.
    const message = error.message.replace(/ To specify a positional argument.*/s, "");
    console.error(`${label}: ${message}\nRun \`${command} --help\` for usage.`);
    return 2;
  }
  throw error;
}

function isArgumentError(error: unknown): error is Error {
  return error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS_");
}

function highlight(rendered: string): string {
  return rendered
    .replace(/^error\[.*?\]|(?<=^ +\|\s+)\^+$/gm, (text) => paint(process.stderr, ["bold", "red"], text))
    .replace(/^hint/m, (text) => paint(process.stderr, ["bold", "cyan"], text));
}
