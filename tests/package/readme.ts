// Follows the README in an empty project, block by block.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { createScratch, ROOT, run, succeed, writeFiles } from "./scratch.ts";

const README = readFileSync(path.join(ROOT, "README.md"), "utf8");

function blocksUnder(heading) {
  const section = README.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
}

/** The README wraps the message to fit its page. */
const unwrapped = (text) => text.replace(/\s+/g, " ").trim();

/** The tarball stands in for the git URL, whose slow build fresh-clone.test.ts covers. */
export async function followReadme(tarball) {
  const project = createScratch({ "package.json": { private: true } });
  const shell = (line) => run(project, "sh", "-c", line);

  const [install, example, command, shown] = blocksUnder("Try it");
  await succeed(project, "sh", "-c", install.replace("git+file:///path/to/clone", JSON.stringify(tarball)));
  writeFiles(project, { "menu.ts": example });
  const checked = await shell(command);
  expect(checked.status).toBe(1);
  expect(shown).toMatch(/^menu\.ts:\d+:\d+ +error/);
  expect(unwrapped(checked.stdout)).toContain(unwrapped(shown));

  const [installESLint, config, eslint] = blocksUnder("In ESLint");
  await succeed(project, "sh", "-c", installESLint);
  writeFiles(project, { "eslint.config.mjs": config });
  expect(await shell(eslint)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/menu\.ts\s+2:30 +error .*comparator-contract\/valid-ordering/),
  });

  await succeed(project, "sh", "-c", blocksUnder("Repair")[0]);
  expect(await shell(eslint)).toMatchObject({ status: 0, stdout: "" });
  writeFiles(project, { "menu.mjs": readFileSync(path.join(project, "menu.ts"), "utf8").replace(": string[]", "") });
  const use = `import { menu } from "./menu.mjs"; console.log(menu(["Other", "York", "Bath"]).join());`;
  expect(await succeed(project, "node", "--input-type=module", "--eval", use)).toBe("Bath,York,Other\n");
}
