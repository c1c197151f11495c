import type { Compiler, Settings } from "../typescript/compilers/compiler.ts";
import { loadCompiler } from "../typescript/compilers/load.ts";
import { countErrors, formatReports } from "../typescript/driver/format.ts";
import { type Job, planJob, runPlan } from "../typescript/driver/job.ts";
import { typeAhead } from "../typescript/driver/type-ahead.ts";
import { watchProject } from "../typescript/driver/watch.ts";
import type { Report } from "../typescript/report.ts";
import { readArguments } from "./check-arguments.ts";
import { paint } from "./colour.ts";

const help = `Usage: classy check [tsc options] [files]

Type-checks a project with its own TypeScript, templates included, and writes what tsc would write.

Options:
  -p, --project PATH  A tsconfig.json, or its folder (default: the nearest one)
  -b, --build         Check the projects that it references first
  -w, --watch         Check again whenever a file changes
  --noEmit            Write no JavaScript or declarations
  --declaration, --emitDeclarationOnly, --outDir DIR, --pretty, and tsc's other compiler options
  -h, --help          Show this help

It warns of any option that it does not act on. Exit codes are tsc's: 0 with no errors, else 1 or 2.`;

export async function run(args: string[]): Promise<number> {
  if (args.some((arg) => /^--?(h|help|\?)$/i.test(arg))) {
    console.log(help);
    return 0;
  }
  const compiler = await loadCompiler(process.cwd());
  try {
    const { job, options, reports } = readArguments(compiler, args);
    if (job && options.watch) return await watch(compiler, job, options, reports);
    print(reports, options);
    return job ? await checkOnce(compiler, job, options) : 1;
  } finally {
    compiler.close();
  }
}

async function checkOnce(compiler: Compiler, job: Job, options: Settings): Promise<number> {
  const plan = planJob(compiler, job);
  if (plan.projects[0]) await typeAhead(compiler, plan.projects[0]);
  const { errors, exitCode } = runPlan(compiler, plan, print);
  if (errors > 0 && isPretty(plan.projects.at(-1)?.options ?? options)) console.log(countErrors(errors));
  return exitCode;
}

/** The lines around each check are tsc's, since editors' problem matchers wait for them. */
function watch(compiler: Compiler, job: Job, options: Settings, warnings: readonly Report[]): Promise<never> {
  const say = (text: string): void => console.log(`${new Date().toLocaleTimeString()} - ${text}\n`);
  return watchProject((observer, isFirst) => {
    // The projects are read again for each check, since files come and go.
    const plan = planJob(compiler, job, observer);
    if (!(plan.projects.at(-1)?.options ?? options).preserveWatchOutput) console.clear();
    say(
      isFirst
        ? "Starting compilation in watch mode..."
        : "File change detected. Starting incremental compilation...",
    );
    print(warnings, options);
    const { errors, written } = runPlan(compiler, plan, print);
    say(`${countErrors(errors)} Watching for file changes.`);
    return written;
  });
}

function isPretty({ pretty }: Settings): boolean {
  return pretty ?? Boolean(process.stdout.isTTY);
}

export function print(reports: readonly Report[], options: Settings): void {
  process.stdout.write(
    formatReports(
      reports,
      isPretty(options) ? (style, text) => paint(process.stdout, style, text) : undefined,
    ),
  );
}
