// The browser recipe of docs/runtime.md: Vite's development server watches the sorts, and its build leaves the checker out.
import { chromium } from "playwright-core";
import { build, createServer } from "vite";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { createScratch } from "../../../tests/package/scratch.ts";
import { installRuntime, NAME } from "../../runtime/test/project.ts";
import { findChromium } from "../scripts/harness.ts";

const root = createScratch({
  "package.json": { type: "module" },
  "index.html": `<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>`,
  "watch.js": `import { watchSorts } from "${NAME}/runtime";\nif (import.meta.env.DEV) watchSorts();`,
  "main.js": `import "./watch.js";\ndocument.title = [9, 10].sort().join();`,
});
const config = { root, configFile: false, logLevel: "error" };

beforeAll(() => installRuntime(root));

function useMode(mode) {
  vi.stubEnv("NODE_ENV", mode);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("in development, a problem reaches the console with its file and line", async () => {
  useMode("development");
  const server = await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => page.title()).toBe("10,9");
  expect(warnings).toEqual([expect.stringMatching(/\/main\.js:2:26: Without a comparator/)]);
});

test("the production build holds none of the checker", async () => {
  useMode("production");
  const { output } = await build({ ...config, build: { write: false, modulePreload: false } });
  expect(output[0].code).toContain("document.title");
  expect(output[0].code.length).toBeLessThan(200);
});
