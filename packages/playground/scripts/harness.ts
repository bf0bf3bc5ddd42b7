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
  /** A page in a fresh profile, once it shows its first result. `watch` sees it before it loads. */
  open(fragment?: string, options?: BrowserContextOptions, watch?: (page: Page) => unknown): Promise<Page>;
  close(): Promise<void>;
}

export function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = BROWSER_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = (process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : onPath).find(existsSync);
  if (!found) throw new Error("Chromium was not found. Install it, or set CHROMIUM_PATH to a Chrome or Chromium.");
  return found;
}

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

export async function startPlayground(): Promise<Playground> {
  const executablePath = findChromium();
  const folder = mkdtempSync(path.join(os.tmpdir(), "comparator-playground-"));
  const shared = { configFile: CONFIG, logLevel: "error", build: { outDir: folder, emptyOutDir: true } } as const;
  await build(shared);
  const server = await preview({ ...shared, base: "/some/sub-path/", preview: { host: "127.0.0.1", port: 0 } });
  const url = server.resolvedUrls?.local[0] ?? "";
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  return {
    url,
    folder,
    browser,
    async open(fragment = "", options = {}, watch) {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...options });
      page.setDefaultTimeout(60_000);
      await watch?.(page);
      await page.goto(url + fragment);
      await settled(page);
      return page;
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
