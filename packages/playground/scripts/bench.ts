// Measures the playground's download, and the time from a keystroke to its squiggle in a file of 50 lines.
import { readFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { paste, settled, startPlayground } from "./harness.ts";

const KEYSTROKES = 40;
const TARGET_MS = 100;
const CODE = readFileSync(new URL("bench-input.ts.txt", import.meta.url), "utf8");
/** Typing `>` over this minus sign makes a fault that takes a search to show. */
const MINUS = CODE.lastIndexOf("-");

function printDownload(folder: string, requested: ReadonlySet<string>): void {
  const files = [...requested].map((name) => readFileSync(path.join(folder, name || "index.html")));
  const kilobytes = (pack: (file: Buffer) => Buffer): number =>
    Math.round(files.reduce((sum, file) => sum + pack(file).length, 0) / 1000);
  const sizes = [(file: Buffer): Buffer => file, gzipSync, brotliCompressSync].map(kilobytes);
  console.log(`| Download, ${files.length} files, in kB: plain, gzip, Brotli | ${sizes.join(", ")} |`);
}

/** From the key's event to the frame that draws the squiggle, on the page's own clock. */
const NEXT_SQUIGGLE = `window.nextSquiggle = new Promise((resolve) => {
  addEventListener("keydown", ({ timeStamp }) => {
    new MutationObserver((_changes, observer) => {
      if (!document.querySelector(".cm-lintRange-error")) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(performance.now() - timeStamp));
    }).observe(document.body, { subtree: true, childList: true });
  }, { once: true, capture: true });
}), undefined`;

async function timeKeystroke(page: Page): Promise<number> {
  await page.keyboard.press("Shift+ArrowLeft");
  await page.evaluate(NEXT_SQUIGGLE);
  await page.keyboard.press(">");
  const elapsed = await page.evaluate<number>("window.nextSquiggle");
  await settled(page);
  await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.press("-");
  await page.locator(".cm-lintRange").waitFor({ state: "detached" });
  await settled(page);
  return elapsed;
}

const playground = await startPlayground();
try {
  const requested = new Set<string>();
  const page = await playground.open("", {}, (fresh) =>
    fresh.context().on("request", (request) => {
      if (request.url().startsWith(playground.url)) requested.add(request.url().slice(playground.url.length));
    }),
  );
  const loadMs = await page.evaluate<number>("performance.now()");
  await paste(page, CODE);
  for (let place = CODE.length; place > MINUS + 1; place--) await page.keyboard.press("ArrowLeft");
  const times: number[] = [];
  while (times.length < KEYSTROKES) times.push(Math.round(await timeKeystroke(page)));
  const sorted = times.toSorted((one, other) => one - other);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;

  const cpus = os.cpus();
  console.log(`${cpus.length} cores (${cpus[0]?.model ?? ""}), Chromium ${playground.browser.version()}\n`);
  console.log("| Measure | Value |\n| --- | --: |");
  printDownload(playground.folder, requested);
  console.log(`| First result on loopback, in ms | ${Math.round(loadMs)} |`);
  console.log(
    `| Keystroke to squiggle, in ms: median, 95th percentile, slowest | ${[0.5, 0.95, 1].map(at).join(", ")} |`,
  );
  const within = times.filter((time) => time <= TARGET_MS).length;
  console.log(
    `| Keystrokes within ${TARGET_MS} ms, in ${CODE.trimEnd().split("\n").length} lines | ${within} of ${KEYSTROKES} |`,
  );
} finally {
  await playground.close();
}
