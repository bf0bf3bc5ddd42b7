// Holds the message, the underline and the repairs for each file in fixtures/wording to a snapshot.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { render } from "./render.ts";
import { createESLint, recommended, ROOT, typed } from "./support.ts";

const WORDING = path.join(ROOT, "fixtures/wording");
const eslint = createESLint(WORDING, [typed(WORDING), recommended]);

test.each(readdirSync(WORDING).filter((name) => /\.[jt]s$/.test(name)))("%s", async (name) => {
  const code = readFileSync(path.join(WORDING, name), "utf8");
  const [{ messages }] = await eslint.lintFiles(name);
  expect(messages).not.toEqual([]);
  for (const { message } of messages) expect(message).not.toMatch(/^Not |^Ties are|\{\}|…|Symbol\(/);
  const frames = messages.map((message) => render(code, message));
  await expect(frames.join(`\n${"-".repeat(80)}\n\n`)).toMatchFileSnapshot(`snapshots/wording/${name}.txt`);
});
