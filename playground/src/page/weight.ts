import type { Expansion } from "../compile/expansion.ts";
import type { Weigh } from "../scales/protocol.ts";
import { byId } from "./dom.ts";

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** What the program would add to a bundle. */
export class Weight {
  private readonly label = byId("weight");
  private scales: Promise<Weigh> | undefined;
  private latest: Expansion | undefined;

  /** Dims the last figure until `measure` has one for this. */
  expect(expansion: Expansion | undefined): void {
    this.latest = expansion;
    this.label.hidden = !expansion;
    this.label.ariaBusy = "true";
  }

  async measure(): Promise<void> {
    const expansion = this.latest;
    if (!expansion) return;
    const [text, title] = await this.describe(expansion);
    if (this.latest === expansion) Object.assign(this.label, { textContent: text, title, ariaBusy: "false" });
  }

  private async describe({ code, helpers }: Expansion): Promise<[text: string, title: string]> {
    try {
      const weigh = await (this.scales ??= loadScales());
      const { minified, gzipped } = await weigh(code + helpers);
      const method = "Bundled by esbuild, with the helpers and the parts of the prelude that it needs";
      return [`${kilobytes(gzipped)} gzipped`, `${kilobytes(minified)} minified. ${method}.`];
    } catch (error) {
      return ["not weighed", String(error)];
    }
  }
}

/** The bundler is most of the site's size, so the page does not wait for it. */
function loadScales(): Promise<Weigh> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "scales.js" });
    script.onload = () => resolve(window.weigh!);
    script.onerror = () => reject(new Error("scales.js did not load."));
    document.head.append(script);
  });
}
