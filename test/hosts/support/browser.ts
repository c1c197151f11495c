import { createRequire } from "node:module";
import path from "node:path";
import { inject, onTestFinished } from "vitest";
import { findChromium, findFirefox } from "./find-chromium.ts";

/** Opens a page in headless Chromium for the rest of the test. `errors` collects all that goes wrong in it. */
export async function openPage(url: string) {
  const { chromium } = createRequire(path.join(inject("workspace"), "current/"))("playwright-core");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  page.on("pageerror", (error: Error) => errors.push(error.message));
  page.on("console", (message: { type(): string; text(): string }) => {
    if (message.type() === "error") errors.push(message.text());
  });
  const response = await page.goto(url, { waitUntil: "networkidle" });
  if (!response.ok()) throw new Error(`${url} answered ${response.status()}.`);
  return { page, errors };
}

/** Opens a page in headless Firefox for the rest of the test. It is Puppeteer's page, not Playwright's. */
export async function openInFirefox(url: string) {
  const puppeteer = createRequire(path.join(inject("workspace"), "firefox/"))("puppeteer-core");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    extraPrefsFirefox: { "network.proxy.type": 0, "network.dns.disabled": true },
    timeout: 120_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url, { timeout: 120_000 });
  return page;
}
