import type {
  CodeInformation,
  CodeMapping,
  LanguagePlugin,
  Mapping,
  VirtualCode,
} from "@volar/language-core";
import type {} from "@volar/typescript";
import type TypeScript from "typescript";
import type { GeneratedNames } from "../wording/generated-names.ts";
import { isRegistry } from "../registry/marker.ts";
import { type TypedFile, typeFile } from "../typed-file.ts";
import type { Role, Segment } from "../typed/code.ts";

export interface TypedCode extends VirtualCode {
  readonly extension: string;
  readonly typed?: TypedFile;
  /** Whether the compiler is shown a text with other positions than the file's. */
  readonly isRewritten: boolean;
  /** Whether it was written by `classy types`, and is shown as blank. */
  readonly isBlanked: boolean;
}

const EVERYTHING = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: true,
  structure: true,
};
const FEATURES: Record<Role, CodeInformation | undefined> = {
  copy: EVERYTHING,
  echo: { navigation: true },
  twin: { navigation: true },
  alias: { semantic: { shouldHighlight: () => false } },
  completion: { completion: { isAdditional: true } },
  probe: undefined,
  generated: undefined,
};

/**
 * Shows tsserver the typed form of each file. Every file gets a virtual code, since a template may be typed into any
 * and Volar asks only once. Those with no template get no service script, so that Volar leaves them alone.
 */
export function languagePlugin(
  ts: typeof TypeScript,
  names: GeneratedNames,
): LanguagePlugin<string, TypedCode> {
  const { TS, TSX, JS, JSX } = ts.ScriptKind;
  return {
    getLanguageId: () => undefined,
    createVirtualCode(file, languageId, snapshot) {
      const extension = /\.[cm]?[jt]sx?$/.exec(file)?.[0];
      if (!extension || file.includes("/node_modules/")) return undefined;
      const source = snapshot.getText(0, snapshot.getLength());
      // Spaces, so that the file's lines stay where they are.
      const text = isRegistry(source) ? source.replace(/./g, " ") : source;
      const typed = typeFile(file, text, true);
      const isRewritten = typed !== undefined && typed.text !== text;
      if (isRewritten) names.learn(file, typed);
      return {
        id: "typed",
        languageId,
        extension,
        typed,
        isRewritten,
        isBlanked: text !== source,
        snapshot: ts.ScriptSnapshot.fromString(typed?.text ?? text),
        mappings: typed?.segments.flatMap(mappingOf) ?? [],
        linkedCodeMappings: typed && linksOf(typed),
      };
    },
    typescript: {
      extraFileExtensions: [],
      getServiceScript(root) {
        const code = root as TypedCode;
        if (!code.isRewritten && !code.isBlanked) return undefined;
        const [plain, withMarkup] = code.extension.includes("t") ? [TS, TSX] : [JS, JSX];
        const scriptKind = code.extension.endsWith("x") ? withMarkup : plain;
        return { code, extension: code.extension, scriptKind, preventLeadingOffset: code.isBlanked };
      },
    },
  };
}

function mappingOf({ start, end, source, role }: Segment): CodeMapping[] {
  const features = FEATURES[role];
  if (!features) return [];
  return [
    {
      sourceOffsets: [source.start],
      lengths: [source.end - source.start],
      generatedOffsets: [start],
      generatedLengths: [end - start],
      data: features,
    },
  ];
}

/** Ties each twin to the copy of the same name. */
function linksOf({ segments }: TypedFile): Mapping[] {
  const copies = segments.filter(({ role }) => role === "copy");
  return segments
    .filter(({ role }) => role === "twin")
    .flatMap(({ start, end, source }) => {
      const copy = copies.find((each) => each.source.start <= source.start && source.end <= each.source.end);
      if (!copy) return [];
      const other = copy.start + source.start - copy.source.start;
      return [{ sourceOffsets: [start], generatedOffsets: [other], lengths: [end - start], data: {} }];
    });
}
