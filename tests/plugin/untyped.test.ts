import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import vueParser from "vue-eslint-parser";
import {
  applyFix,
  createESLint,
  createProject,
  lintText,
  recommended,
  rulesOf,
  underlined,
  untyped,
} from "./support.ts";

const jsx = { files: ["**/*.{js,jsx}"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };

async function lint(code, file, ...configs) {
  const messages = await lintText(code, file, [...configs, recommended]);
  return messages.map((message) => [...rulesOf([message]), underlined(code, message)]);
}

const BOOLEAN_SORT = "rows.sort((a, b) => a.size > b.size)";
const BOOLEAN_FINDING = ["valid-result", "a.size > b.size"];

describe("ESLint's own parser", () => {
  test.each(["a.js", "a.mjs", "a.cjs", undefined])("finds a fault in %s", async (file) => {
    expect(await lint(`${BOOLEAN_SORT};`, file)).toEqual([BOOLEAN_FINDING]);
  });

  test.each(["a.js", "a.jsx"])("finds a fault inside JSX in %s", async (file) => {
    expect(await lint(`<List rows={${BOOLEAN_SORT}}>it's</List>;`, file, jsx)).toEqual([BOOLEAN_FINDING]);
  });

  test("infers types from the code", async () => {
    const code = "[10, 9].sort(); ['b', 'a'].sort(); new Float32Array(2).sort(); unknown.sort();";
    expect(await lintText(code, "a.js", [recommended])).toMatchObject([
      { ruleId: "comparator-contract/require-comparator", column: 9 },
    ]);
  });

  test("reads JSDoc types", async () => {
    const code = (type) => `/** @param {${type}[]} values */\nexport const sorted = (values) => values.toSorted();`;
    expect(rulesOf(await lintText(code("number"), "a.js", [recommended]))).toEqual(["require-comparator"]);
    expect(await lintText(code("string"), "a.js", [recommended])).toEqual([]);
  });

  test("does not take a field's initial null for data", async () => {
    const code = `class Row { constructor() { this.size = null; } measure() { this.size = 1; } }
      [new Row(), new Row()].sort((a, b) => a.size.toFixed() - b.size.toFixed());`;
    expect(await lint(code, "a.js")).toEqual([]);
  });

  test("is silent about a comparator that it cannot see", async () => {
    expect(await lint(`import { bySize } from "./missing.js";\nrows.sort(bySize);`, "a.js")).toEqual([]);
  });

  test("lets no file's globals leak into the next", async () => {
    expect(await lint("var shared = [10, 9];\nshared.sort();", "a.js")).toHaveLength(1);
    expect(await lint("shared.sort();", "a.js")).toEqual([]);
  });

  test("lints a file inside node_modules when asked to", async () => {
    const code = `const bySize = (a, b) => a.size > b.size;\nrows.sort(bySize);`;
    expect(await lint(code, "node_modules/x/a.js", { ignores: ["!**/node_modules/"] })).toEqual([BOOLEAN_FINDING]);
  });
});

describe("the TypeScript parser with no project", () => {
  test.each(["a.ts", "a.tsx", "a.mts", "a.cts"])("reads the types of %s strictly", async (file) => {
    const code = "declare const rows: { eta?: number }[];\nrows.sort((a, b) => a.eta - b.eta);";
    expect(rulesOf(await lintText(code, file, [untyped, recommended]))).toEqual(["valid-edge-cases"]);
    expect(await lint(code.replace("eta?", "eta"), file, untyped)).toEqual([]);
  });

  test("reads angle brackets as a cast in .ts and as JSX in .tsx", async () => {
    expect(await lint(`const n = <number>x; ${BOOLEAN_SORT};`, "a.ts", untyped)).toEqual([BOOLEAN_FINDING]);
    expect(await lint(`<b>it's {${BOOLEAN_SORT}}</b>;`, "a.tsx", untyped)).toEqual([BOOLEAN_FINDING]);
  });
});

describe("other kinds of file", () => {
  test("a processor's blocks are linted under their virtual names", async () => {
    const processor = {
      preprocess: (text) =>
        [...text.matchAll(/```(\w+)\n(.*?)```/gs)].map(([, lang, code]) => ({ text: code, filename: `x.${lang}` })),
      postprocess: (messages) => messages.flat(),
    };
    const page = `\`\`\`js\n${BOOLEAN_SORT}\n\`\`\`\n\`\`\`ts\ndeclare const n: number[];\nn.sort();\n\`\`\`\n`;
    const messages = await lintText(page, "page.md", [{ files: ["*.md"], processor }, untyped, recommended]);
    expect(rulesOf(messages)).toEqual(["valid-result", "require-comparator"]);
  });

  test("code quoted in another language is left alone", async () => {
    const loc = { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } };
    const parser = { parse: () => ({ type: "Program", body: [], tokens: [], comments: [], range: [0, 0], loc }) };
    const yaml = { files: ["*.yaml"], languageOptions: { parser } };
    expect(await lint(`- wrong example: ${BOOLEAN_SORT}\n`, "a.yaml", yaml)).toEqual([]);
  });
});

describe("a Vue single-file component", () => {
  const vue = (parserOptions) => ({ files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions } });
  const TEMPLATE = `<template><p>Don't write ${BOOLEAN_SORT} 😀</p></template>\n`;

  test("has its script linted, and not its markup", async () => {
    expect(await lint(`${TEMPLATE}<script>\n${BOOLEAN_SORT};\n</script>\n`, "a.vue", vue({}))).toEqual([
      BOOLEAN_FINDING,
    ]);
    expect(await lint(TEMPLATE, "a.vue", vue({}))).toEqual([]);
  });

  test("shares types between its two script blocks", async () => {
    const code = `<script lang="ts">const sizes: number[] = [] // sizes</script>${TEMPLATE.trim()}<script setup lang="ts" generic="T extends Array<string>">sizes.sort()</script>`;
    expect(await lint(code, "a.vue", vue({ parser: tseslint.parser }))).toEqual([["require-comparator", "sort"]]);
  });

  describe("with a repair that removes an import", () => {
    const script = `import { hashCode } from "./hash";
      rows.sort((a, b) => a.size - b.size || hashCode(a) - hashCode(b));\n`;

    async function repaired(code) {
      const [{ suggestions = [] }] = await lintText(code, "a.vue", [vue({}), recommended]);
      return suggestions.map(({ fix }) => applyFix(code, fix));
    }

    test("gets the repair", async () => {
      expect(await repaired(`${TEMPLATE}<script setup>\n${script}</script>`)).toEqual([
        expect.not.stringContaining("hashCode"),
      ]);
    });

    test("keeps the import if the template uses it", async () => {
      expect(await repaired(`<template>{{ hashCode(1) }}</template>\n<script setup>\n${script}</script>`)).toEqual([
        expect.stringMatching(/import \{ hashCode \}.*a\.size - b\.size\);/s),
      ]);
    });

    test("keeps the import if the script exports it", async () => {
      expect(await repaired(`${TEMPLATE}<script>\n${script}export { hashCode as hash };\n</script>`)).toEqual([
        expect.stringMatching(/import \{ hashCode \}.*a\.size - b\.size\);/s),
      ]);
    });

    test("does not lose a tag on the import's line", async () => {
      const results = await repaired(`${TEMPLATE}<script setup>${script}</script>`);
      expect(results.filter((code) => !code.includes("<script setup>"))).toEqual([]);
    });
  });

  test("uses the project's types when it has them", async () => {
    const code = `${TEMPLATE}<script setup lang="ts">\nimport { sizes } from "./sizes";\nsizes.sort();\n</script>\n`;
    const cwd = createProject({ "a.vue": code, "sizes.ts": "export const sizes: number[] = [];" });
    const options = { parser: tseslint.parser, projectService: true, extraFileExtensions: [".vue"] };
    const eslint = createESLint(cwd, [vue({ ...options, tsconfigRootDir: cwd }), recommended]);
    const [{ messages }] = await eslint.lintFiles("a.vue");
    expect(messages.map((message) => underlined(code, message))).toEqual(["sort"]);
  });
});
