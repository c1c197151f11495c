import { parseArgs } from "node:util";
import { registerLoader } from "../testing/laws/loader/register.ts";
import { checkProject, type Listener } from "../testing/laws/project.ts";
import { isRunCount, isSeed } from "../testing/laws/settings.ts";
import { paint } from "./colour.ts";
import { findModules } from "./law-modules.ts";
import { UsageError } from "./usage-error.ts";

const help = `Usage: classy laws [options] [FILE | FOLDER]...

Check the laws of the type class instances in a project, with fast-check. This runs the modules that define
them. With no argument, they are sought in the working directory, leaving out tests and build output.

Options:
      --seed N         Repeat the run that printed this seed
      --runs N         Try each law on N sets of arguments (100)
      --allow-skipped  Succeed even if a law could not be run for want of a generator
  -h, --help           Show this help

Exits with 1 if a law is broken or could not be run, if a module does not load, or if there is nothing to check.
The laws of a \`lawless\` instance are reported as waived, and do not fail the run.`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      seed: { type: "string" },
      runs: { type: "string" },
      "allow-skipped": { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(help);
    return 0;
  }
  const options = {
    seed: readInteger(values.seed, isSeed, "--seed needs a 32-bit integer"),
    runs: readInteger(values.runs, isRunCount, "--runs needs a positive integer"),
    allowSkipped: values["allow-skipped"],
  };
  const files = findModules(positionals.length > 0 ? positionals : ["."]);

  process.once("exit", reportEarlyExit);
  try {
    const { ok, report } = await checkProject(files, registerLoader(process.cwd()), options, terminal());
    // A module may have left a server or a timer running.
    process.stdout.write("", () => setTimeout(() => process.exit(), 50).unref());
    return ok && report.instances.length > 0 ? 0 : 1;
  } finally {
    process.off("exit", reportEarlyExit);
  }
}

function readInteger(
  text: string | undefined,
  isValid: (value: number) => boolean,
  need: string,
): number | undefined {
  if (text === undefined) return undefined;
  if (!/^-?\d+$/.test(text) || !isValid(Number(text))) throw new UsageError(`${need}, not "${text}".`);
  return Number(text);
}

/** Or a script that ends in `process.exit(0)` would pass for a project whose laws hold. */
function reportEarlyExit(): void {
  console.error("error: a module ended the process, or waited for ever, before all the laws were checked.");
  process.exitCode = 1;
}

/** Results go to standard output. A terminal also gets one line of progress, which each result replaces. */
function terminal(): Listener {
  const { stdout, stderr } = process;
  const progress = (text: string): void => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}\r`);
  };
  return {
    progress,
    print(text) {
      progress("");
      console.log(text);
    },
    paint: (colour, text) => paint(stdout, colour, text),
  };
}
