import type { Program } from "@babel/types";
import { CompileError, type Diagnostic } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import { expandModule } from "../expand.ts";
import { checkSites, modelModule, type ModuleModel } from "../model/module-model.ts";
import { readModule } from "../module/module.ts";
import { parseSource } from "../module/parse-source.ts";
import { resolveOptions } from "../options.ts";
import { attempt } from "../parse/definition.ts";
import type { MendedModule } from "../parse/template.ts";
import { Draft, type Step } from "./draft.ts";

const MAXIMUM_ROUNDS = 500;
/** How many characters may be modelled whole, so that a long file with many errors does not stall an editor. */
const BUDGET = 8_000_000;

export interface Recovery {
  /** The one that a build gives is first. */
  readonly errors: readonly Diagnostic[];
  /** Where whatever else is wrong may follow from them. */
  readonly doubtful: readonly Range[];
  readonly steps: readonly Step[];
  /** The file as it could first be read, with no template mended. */
  readonly read?: { readonly program: Program; readonly module: MendedModule };
  /** Of the file with every step made. Unset if that still has an error. */
  readonly model?: ModuleModel;
}

/**
 * Finds every error of a file. The phases stop at their first, so each is mended in a draft, which is compiled
 * again. A new check therefore needs no recovery of its own.
 */
export function recover(source: string, filename: string, parsed: Program): Recovery {
  const draft = new Draft(source);
  let [program, text] = [parsed, source];
  let read: Recovery["read"];
  let model: ModuleModel | undefined;
  let [lastError, spent] = [Infinity, 0];
  for (let round = 0; !model && round < MAXIMUM_ROUNDS && spent <= BUDGET; round++) {
    if (draft.text !== text) {
      const reparsed = attempt(() => parseSource(draft.text, filename));
      if (reparsed instanceof CompileError) break;
      [program, text] = [reparsed, draft.text];
    }
    // Modelling leaves marks on a module, so each round has a new one.
    const fresh = attempt(() => readModule(text, program));
    if (fresh instanceof CompileError) {
      if (draft.mendModule(fresh, program)) continue;
      break;
    }
    read ??= { program, module: fresh };
    const module = { ...fresh, mends: draft.mends };
    // Going on from the last error spares the sites before it, until no error is left after it.
    const rest = module.sites.filter(({ range }) => range.end > lastError);
    spent += source.length / (rest.length > 0 ? 10 : 1);
    const result = attempt(() => (rest.length > 0 ? checkSites(module, rest) : modelModule(module)));
    lastError = result instanceof CompileError ? result.diagnostic.range.start : Infinity;
    if (!(result instanceof CompileError)) model = result ?? undefined;
    else if (!draft.mendSite(result, module)) break;
  }

  const { errors, doubtful, steps } = draft;
  // The emitter refuses only one thing, a file that declares its own `globalThis`.
  if (errors.length === 0 && /\bglobalThis\b(?!\.)/.test(source)) {
    const expansion = attempt(() => expandModule(source, parsed, resolveOptions(), { filename }));
    if (expansion instanceof CompileError) errors.push(expansion.diagnostic);
  }
  return { errors, doubtful, steps, read, model };
}
