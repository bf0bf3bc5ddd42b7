// Builds the playground, serves it from a sub-path on loopback, and opens it in the machine's own Chromium.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { build, preview } from "vite";

const CONFIG = path.join(import.meta.dirname, "../vite.config.js");
const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export interface Playground {
  readonly url: string;
  /** The built files. */
  readonly folder: string;
  readonly browser: Browser;
  open(fragment?: string, options?: BrowserContextOptions, watch?: (page: Page) => unknown): Promise<Page>;
  readonly close: () => Promise<void>;
}

function findProgram(named: string | undefined, names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return (named ? [named] : onPath).find(existsSync);
}

export function findChromium(): string {
  const found = findProgram(process.env.CHROMIUM_PATH, BROWSER_NAMES);
  if (!found) throw new Error("Chromium was not found. Install it, or set CHROMIUM_PATH to a Chrome or Chromium.");
  return found;
}

export const findFirefox = (): string | undefined => findProgram(process.env.FIREFOX_PATH, ["firefox-esr", "firefox"]);

export const launchChromium = (): Promise<Browser> =>
  chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });

/** Waits until the panel shows the result for the code that is in the editor. */
export async function settled(page: Page): Promise<void> {
  await page.locator('#result[aria-busy="false"]').waitFor();
}

/** Puts the code in place of the editor's, as a paste does. */
export async function paste(page: Page, code: string): Promise<void> {
  await page.getByRole("textbox", { name: "Code" }).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, code);
  await settled(page);
}

/** A page in a fresh profile, once it shows its first result. `watch` sees it before it loads. */
export async function openPage(
  browser: Browser,
  address: string,
  options: BrowserContextOptions = {},
  watch?: (page: Page) => unknown,
): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...options });
  page.setDefaultTimeout(120_000);
  await watch?.(page);
  await page.goto(address);
  await settled(page);
  return page;
}

export async function servePlayground(): Promise<Pick<Playground, "url" | "folder" | "close">> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "comparator-playground-"));
  const shared = { configFile: CONFIG, logLevel: "error", build: { outDir: folder, emptyOutDir: true } } as const;
  await build(shared);
  const server = await preview({ ...shared, base: "/some/sub-path/", preview: { host: "127.0.0.1", port: 0 } });
  return {
    url: server.resolvedUrls?.local[0] ?? "",
    folder,
    async close() {
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export async function startPlayground(): Promise<Playground> {
  const browser = await launchChromium();
  const { url, folder, close } = await servePlayground();
  return {
    url,
    folder,
    browser,
    open: (fragment = "", options, watch) => openPage(browser, url + fragment, options, watch),
    async close() {
      await browser.close();
      await close();
    },
  };
}
