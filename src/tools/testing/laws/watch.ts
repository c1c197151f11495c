import { LIGHT_TYPE_CLASSES } from "../../../compiler/model/typeclasses/light.ts";
import type { Origin } from "../../../library/helpers/classes/link-format.ts";
import { namedEntries } from "../../../library/helpers/typeclasses/defining/named.ts";
import type { TypeClass, TypeClassLink } from "../../../library/helpers/typeclasses/format/links.ts";
import { transform, type Transformed } from "../../transform.ts";

const WATCHER = "classy.macro/law-watcher";
const IMPORTS_PRELUDE = /\bfrom\s*["']classy\.macro\/prelude["']/;

/** Whether a module may add a type class, an instance, or a subclass that joins a derived instance. */
export function definesInstances(source: string): boolean {
  if (!/["']classy\.macro["']/.test(source)) return false;
  return (
    /\b(deftypeclass|definst|deriving)\b/.test(source) ||
    (/\bdefclass\b/.test(source) && /\bextends\b/.test(source))
  );
}

/**
 * Expands a module so that it reports the type classes that it defines or gives instances to. Its exports
 * would not do: `deriving Eq` exports no `Eq`, and a type class need not be exported at all.
 */
export function transformForLaws(source: string, filename: string, root: string): Transformed | null {
  const result = transform(source, { filename, root, laws: true, helpers: "inline" });
  if (!result) return null;
  const watcher = `globalThis[globalThis.Symbol.for("${WATCHER}")]`;
  const helpers = result.code.slice(result.helpersStart);
  const origin = /^function (\S+\$origin)\(/m.exec(helpers)?.[1] ?? "undefined";
  const reporting = helpers.replace(
    /^function (\S+\$(?:typeClass|typeClassLink|optionalInstance|deriving|derivingDescribed|derives))\(/gm,
    (_, name: string) => {
      const seen = name.includes("$deriv") ? "undefined, made.__classy__.origin" : `made, ${origin}`;
      return (
        `function ${name}(...args) { const made = ${name}$plain(...args); ${watcher}?.(${seen}); return made }\n` +
        `function ${name}$plain(`
      );
    },
  );
  const code = result.code.slice(0, result.helpersStart);
  const wholes = IMPORTS_PRELUDE.test(code) ? reportWholes(watcher, origin) : "";
  return { ...result, code: code + wholes + reporting };
}

/** A module may import only the light forms of these. The laws are with the whole ones, which see the same instances. */
function reportWholes(watcher: string, origin: string): string {
  const prelude = "classy$laws$prelude";
  const reports = LIGHT_TYPE_CLASSES.map((name) => `${watcher}?.(${prelude}.${name}.__classy__, ${origin});`);
  return `\nimport * as ${prelude} from "classy.macro/prelude";\n${reports.join("\n")}\n`;
}

export interface Sightings {
  /** Every type class that the project may have given an instance. */
  readonly links: ReadonlySet<TypeClassLink>;
  /** Those that it defines itself. */
  readonly defined: ReadonlySet<TypeClassLink>;
  /** The paths of its modules that declare instances. */
  readonly origins: ReadonlySet<string>;
}

/** Collects what the modules that `load` evaluates report. */
export async function watchModules(load: () => Promise<void>): Promise<Sightings> {
  const sightings = {
    links: new Set<TypeClassLink>(),
    defined: new Set<TypeClassLink>(),
    origins: new Set<string>(),
  };
  const globals = globalThis as Record<symbol, unknown>;
  globals[Symbol.for(WATCHER)] = (made: TypeClass | TypeClassLink | undefined, origin?: Origin): void => {
    if (origin) sightings.origins.add(origin());
    if (!made) return;
    if ("__classy__" in made) sightings.defined.add(made.__classy__);
    sightings.links.add("__classy__" in made ? made.__classy__ : made);
  };
  try {
    await load();
  } finally {
    delete globals[Symbol.for(WATCHER)];
  }
  for (const { links } of namedEntries().values())
    for (const link of links.slice(-1)) sightings.links.add(link);
  // Deriving a type class derives its superclasses too.
  for (const link of sightings.links) for (const above of link.superclasses) sightings.links.add(above.link);
  return sightings;
}
