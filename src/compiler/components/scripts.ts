import type { Range } from "../diagnostics/range.ts";

export interface Script extends Range {
  /** The extension that a file of this code would have. */
  readonly language: string;
  /** Whether it runs once for the module, rather than for each use of the component. */
  readonly isShared: boolean;
}

const FRONTMATTER = /^(\s*(?:<!--[^]*?-->\s*)*---)([^]*?\n)[ \t]*---/;

/** A script element, or something in which `<script>` does not begin one of the component's own. */
const ELEMENT =
  /<!--[^]*?-->|<(template|style|svelte:head)[\s>][^]*?<\/\1\s*>|\{@html\s+`[^]*?`|(<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)(?<!\/)>)([^]*?)<\/script\s*>/g;

/** The scripts whose names a component's markup sees, the shared one first. */
export function scriptsOf(source: string, framework: string): Script[] {
  if (framework === "astro") {
    // Its script elements are modules of their own, which Vite hands over one by one.
    const [, opening = "", code] = FRONTMATTER.exec(source) ?? [];
    if (code === undefined) return [];
    return [{ start: opening.length, end: opening.length + code.length, language: "ts", isShared: false }];
  }
  const scripts = [...source.matchAll(ELEMENT)].flatMap(({ index, 2: tag, 3: text = "", 4: code = "" }) => {
    const attributes = readAttributes(text);
    const language = (attributes.get("lang") ?? "js").replace("typescript", "ts");
    if (tag === undefined || attributes.has("src") || !/^[jt]sx?$/.test(language)) return [];
    if (!/^$|module|script$/.test(attributes.get("type") ?? "")) return [];
    const isShared =
      framework === "vue"
        ? !attributes.has("setup")
        : attributes.has("module") || attributes.get("context") === "module";
    const start = index + tag.length;
    return { start, end: start + code.length, language, isShared };
  });
  return [true, false].flatMap((isShared) => scripts.find((script) => script.isShared === isShared) ?? []);
}

function readAttributes(text: string): Map<string, string> {
  const found = text.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g);
  return new Map([...found].map(([, name, double, single, bare]) => [name!, double ?? single ?? bare ?? ""]));
}
