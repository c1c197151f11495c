import { deflateSync } from "node:zlib";
import { expect } from "vitest";
import { openPage } from "./browser.ts";

export const hashOf = (source: string, options = {}) =>
  `#program=${deflateSync(JSON.stringify({ source, options })).toString("base64url")}`;

/** Opens the playground, with what a user does there. */
export async function openPlayground(url: string) {
  const { page, errors } = await openPage(url);
  page.setDefaultTimeout(30_000);
  const texts = (selector: string): Promise<string[]> => page.locator(selector).allTextContents();
  const poll = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000, interval: 25 });
  const status = (): Promise<string> => page.textContent("#status");
  const output = async () => (await texts("#output samp")).join("\n");
  const source = async () => (await texts("#source .cm-line")).join("\n");
  const expansion = async () => (await texts("#expansion .cm-line")).join("\n");

  async function type(program: string) {
    await page.getByRole("textbox", { name: "Source" }).focus();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(program);
  }

  async function start(program: string) {
    await type(program);
    await page.keyboard.press("ControlOrMeta+Enter");
  }

  /** Waits for the run to end, and gives what it printed. */
  async function ended() {
    await poll(status).not.toMatch(/^$|Running/);
    return output();
  }

  const run = (program: string) => start(program).then(ended);
  const choose = (label: string) => page.getByLabel("Program").selectOption({ label }).then(ended);
  /** In kB, gzipped. */
  async function weight() {
    await poll(() => page.getAttribute("#weight", "aria-busy")).toBe("false");
    return Number.parseFloat(await page.textContent("#weight"));
  }

  return {
    page,
    errors,
    weight,
    texts,
    poll,
    status,
    output,
    source,
    expansion,
    type,
    start,
    ended,
    run,
    choose,
  };
}
