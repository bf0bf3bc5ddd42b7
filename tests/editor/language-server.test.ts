import { symlinkSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { builtPackage } from "../shared-build.ts";
import { createScratch, ROOT } from "../package/scratch.ts";
import { startEditor } from "./language-client.ts";

const FILES = {
  "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2023"], types: [] }, include: ["*.ts"] },
  "eslint.config.mjs": `import plugin from "./dist/index.cjs";
    import tseslint from "typescript-eslint";
    const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: true } };
    const stock = { files: ["stock/*.ts"], languageOptions: { parserOptions: { projectService: false } } };
    export default [{ files: ["**/*.ts"], languageOptions }, stock, plugin.configs.recommended];`,
  "fix.ts": `const label = "größe 😀";\r\nexport const sorted = [label.length, 1, 2].sort(/* 😀 */ (a, b): any => a > b);\r\n`,
  "suggest.ts": `declare const parcels: { eta?: number }[];
    parcels.sort((a, b) => (a.eta === undefined || b.eta === undefined ? 0 : a.eta - b.eta));\n`,
  "key.ts": "export const keyOf = (name: string): any => name.length;\n",
  "user.ts": `import { keyOf } from "./key";\n["b", "a"].sort((a, b) => keyOf(a) - keyOf(b));\n`,
};
for (const name of ["key.ts", "user.ts"]) FILES[`stock/${name}`] = FILES[name];

let editor;

const open = (name) => editor.open(name, FILES[name]);

beforeAll(async () => {
  const project = createScratch(FILES);
  symlinkSync(path.join(ROOT, "node_modules"), path.join(project, "node_modules"), "junction");
  symlinkSync(path.join(builtPackage(), "dist"), path.join(project, "dist"), "junction");
  editor = await startEditor(project);
});

afterAll(() => editor?.stop());

test("a squiggle marks the fault, and the quick fix clears it", async () => {
  const document = await open("fix.ts");
  const [diagnostic, ...others] = await document.diagnostics();
  expect(others).toEqual([]);
  expect(diagnostic).toMatchObject({ code: "comparator-contract/valid-result", severity: 1 });
  expect(diagnostic.codeDescription.href).toMatch(/\/docs\/rules\/valid-result\.md$/);
  expect(document.textIn(diagnostic.range)).toBe("a > b");

  const actions = await document.actionsFor(diagnostic);
  await document.apply(actions.find(({ command }) => command.command === "eslint.applySingleFix"));
  expect(document.text()).toBe(FILES["fix.ts"].replace("a > b", "a - b"));
  expect(await document.diagnostics()).toEqual([]);
});

test("a repair with more than one reading is offered as suggestions, which clear the squiggle", async () => {
  const document = await open("suggest.ts");
  const [diagnostic] = await document.diagnostics();
  const actions = await document.actionsFor(diagnostic);
  const commands = actions.map(({ command }) => command.command);
  expect(commands).toContain("eslint.applySuggestion");
  expect(commands).not.toContain("eslint.applySingleFix");

  await document.apply(actions[commands.indexOf("eslint.applySuggestion")]);
  expect(await document.diagnostics()).toEqual([]);
});

test.each([
  ["with projectService", ""],
  ["without it", "stock/"],
])("an unsaved edit to a helper changes the findings in the file that imports it, %s", async (_, folder) => {
  const [helper, user] = [await open(`${folder}key.ts`), await open(`${folder}user.ts`)];
  expect(await user.diagnostics()).toEqual([]);

  await helper.replace(helper.text().replace("name.length", "name.trim()"));
  expect(await helper.diagnostics()).toEqual([]);
  expect(await user.diagnostics()).toMatchObject([{ code: "comparator-contract/no-unsafe-subtraction" }]);
});
