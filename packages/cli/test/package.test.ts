import fs from "node:fs";
import path from "node:path";
import { publint } from "publint";
import { beforeAll, expect, test } from "vitest";
import { createScratch, install, run, succeed, versionOf } from "../../../tests/package/scratch.ts";
import { PACKAGE, placesOf, STRICT } from "./support.ts";

let tarball;

beforeAll(async () => {
  const directory = createScratch();
  await succeed(PACKAGE, "npm", "pack", "--silent", "--pack-destination", directory);
  tarball = path.join(directory, fs.readdirSync(directory)[0]);
});

test("publint finds nothing in the tarball", async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer },
    level: "warning",
  });
  expect(messages).toEqual([]);
});

test("the packed command works in a project whose typescript is 7", async () => {
  const project = createScratch({
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: STRICT },
    "job.ts": "export interface Job { eta?: number }",
    "main.ts": 'import type { Job } from "./job";\nexport const f = (xs: Job[]) => xs.sort((a, b) => a.eta - b.eta);',
  });
  await install(project, "typescript@7", tarball);
  expect(versionOf("typescript", project)).toMatch(/^7\./);

  const lint = (...args) => run(project, "npx", "--no", "--", "comparator-lint", ...args);
  const { status, stdout, stderr } = await lint("--format", "json");
  expect([status, stderr]).toEqual([1, ""]);
  expect(placesOf(JSON.parse(stdout), project)).toEqual(["main.ts:2 no-unsafe-subtraction"]);

  expect((await lint()).stdout).toContain("^^^");
  expect((await lint("--diff", "--fix-suggestions")).stdout).toContain("+++ b/main.ts");
  expect((await lint("--fix-suggestions")).status).toBe(0);
});
