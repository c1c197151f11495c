import type {
  CodeInformation,
  CodeMapping,
  LanguagePlugin,
  Mapping,
  VirtualCode,
} from "@volar/language-core";
import type {} from "@volar/typescript";
import type TypeScript from "typescript";
import { isRegistry } from "../registry/marker.ts";
import { type TypedFile, typeFile } from "../typed-file.ts";
import type { Role, Segment } from "../typed/code.ts";

export interface TypedCode extends VirtualCode {
  readonly extension: string;
  readonly typed?: TypedFile;
  /** Whether the compiler is shown the file's own text. */
  readonly isUnchanged: boolean;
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
  generated: undefined,
};

/** Shows tsserver the typed form of each file. Every file is taken over, since a template may be typed into any. */
export function languagePlugin(ts: typeof TypeScript): LanguagePlugin<string, TypedCode> {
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
      const isUnchanged = !typed || typed.text === text;
      const whole = {
        sourceOffsets: [0],
        generatedOffsets: [0],
        lengths: [text.length],
        data: { ...EVERYTHING, format: true },
      };
      return {
        id: "typed",
        languageId,
        extension,
        typed,
        isUnchanged,
        snapshot: ts.ScriptSnapshot.fromString(typed?.text ?? text),
        mappings: isUnchanged ? [whole] : typed.segments.flatMap((segment) => mappingOf(typed, segment)),
        linkedCodeMappings: typed && linksOf(typed),
      };
    },
    typescript: {
      extraFileExtensions: [],
      getServiceScript(root) {
        const code = root as TypedCode;
        const [plain, withMarkup] = code.extension.includes("t") ? [TS, TSX] : [JS, JSX];
        const scriptKind = code.extension.endsWith("x") ? withMarkup : plain;
        return { code, extension: code.extension, scriptKind, preventLeadingOffset: code.isUnchanged };
      },
    },
  };
}

function mappingOf({ sites }: TypedFile, { start, end, source, role }: Segment): CodeMapping[] {
  const features = FEATURES[role];
  if (!features) return [];
  // A formatter would indent a template's members as the typed form has them.
  const format =
    role === "copy" && !sites.some((site) => site.start <= source.start && source.end <= site.end);
  return [
    {
      sourceOffsets: [source.start],
      lengths: [source.end - source.start],
      generatedOffsets: [start],
      generatedLengths: [end - start],
      data: { ...features, format },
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
