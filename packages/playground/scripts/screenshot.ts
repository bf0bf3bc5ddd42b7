// Takes the picture of docs/playground.md: the opening example, with its finding and its drawing.
import { fileURLToPath } from "node:url";
import { startPlayground } from "./harness.ts";

const FILE = fileURLToPath(new URL("../../../docs/playground.png", import.meta.url));

/** The code above its result, and nothing else, in the width of a page. */
const ONLY_THE_FINDING = `
  header, #starters, .toolbar, #result-list, .repairs, footer { display: none !important }
  main { gap: 0.6rem; padding: 0.6rem }
  body { padding: 0 }
  #editor .cm-content { min-height: 0 !important }
  #editor .cm-line:last-child, #editor .cm-gutterElement:last-child { display: none }
`;

const playground = await startPlayground();
try {
  const page = await playground.open("", { viewport: { width: 800, height: 900 }, deviceScaleFactor: 1.5 });
  await page.addStyleTag({ content: ONLY_THE_FINDING });
  await page.locator(".edge.label").first().waitFor();
  await page.locator("main").screenshot({ path: FILE });
  console.log(`Wrote ${FILE}`);
} finally {
  await playground.close();
}
