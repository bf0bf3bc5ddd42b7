// The compiler's internals are no promise, so each version that the plugin takes from a project is tried.
import { createRequire } from "node:module";
import path from "node:path";
import { createAnalyzer, parseSettings } from "@comparator-contract/core";
import { beforeAll, describe, expect, test } from "vitest";
import { OpenProject } from "../../../rules/support/imports/open-project.ts";
import { UnsavedTexts } from "../../../rules/support/unsaved-texts.ts";
import { createScratch, install } from "../../../tests/package/scratch.ts";
import { GrowingProgram, Loader, ProjectFinder, TsconfigReader, VERSIONS_WITH_INTERNALS } from "../src/index.ts";
import { expectSplitAsParsed } from "./library-split.ts";
import { FILES, USES } from "./imported-types.ts";

const settings = parseSettings({});
const compilers = createScratch({ "package.json": { private: true } });

beforeAll(() =>
  install(compilers, ...VERSIONS_WITH_INTERNALS.map((version) => `v${version}@npm:typescript@${version}`)),
);

describe.each(VERSIONS_WITH_INTERNALS)("TypeScript %s", (version) => {
  let ts;

  beforeAll(() => {
    ts = createRequire(path.join(compilers, "package.json"))(`v${version}`);
    expect(ts.versionMajorMinor).toBe(version);
  });

  const compiler = () => ({ ts, libDirectory: path.dirname(ts.getDefaultLibFilePath({})), libFiles: new Map() });

  /** Gives a function that lints one file as the plugin does, and the files that have been read. */
  function open(directory) {
    const finder = new ProjectFinder(ts, new TsconfigReader(ts, { error: expect.fail, warn: expect.fail }));
    const read = [];
    const unsaved = Object.assign(new UnsavedTexts(), { of: (file) => void read.push(path.basename(file)) });
    const projects = new Map();
    function lint(name) {
      const fileName = path.join(directory, name);
      const project = finder.projectOf(fileName);
      if (!projects.has(project)) projects.set(project, new OpenProject(compiler(), project, unsaved));
      return projects.get(project).analyze({ fileName, text: ts.sys.readFile(fileName) }, settings);
    }
    return { lint, read };
  }

  const messagesOf = ({ findings }) => findings.flatMap(({ onlyIfAlways, message }) => (onlyIfAlways ? [] : message));

  test("finds, with imports and globals loaded on demand, what a full program finds", () => {
    const directory = createScratch(FILES);
    const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
      path.join(directory, "tsconfig.json"),
      {},
      ts.sys,
    );
    const program = ts.createProgram(fileNames, options);
    const analyzer = createAnalyzer({ ts, program, settings });
    const { lint } = open(directory);
    for (const name of Object.keys(USES)) {
      const expected = messagesOf(analyzer.analyzeFile(program.getSourceFile(path.join(directory, name))));
      expect(expected, name).toHaveLength(1);
      expect(messagesOf(lint(name).report), name).toEqual(expected);
    }
  });

  test("loads one module of a barrel", () => {
    const { lint, read } = open(
      createScratch({
        "tsconfig.json": { ...FILES["tsconfig.json"], files: ["use.ts"] },
        "barrel.ts": `export * as Keys from "./keys"; export * as Other from "./other";`,
        "keys.ts": "export const of = (text: string) => text.length;",
        "other.ts": "export const other = 1;",
        "use.ts": `import { Keys } from "./barrel"; ["a"].sort((a, b) => Keys.of(a) - Keys.of(b));`,
      }),
    );
    expect(lint("use.ts").report.comparators.map(({ verdict }) => verdict)).toEqual(["proved"]);
    expect(read).toContain("keys.ts");
    expect(read).not.toContain("other.ts");
  });

  test("splits the library where the parser does", () => {
    const files = ts.sys.readDirectory(path.dirname(ts.getDefaultLibFilePath({})), [".d.ts"], [], ["lib.*"]);
    expectSplitAsParsed(
      ts,
      files.map((file) => ts.sys.readFile(file)),
    );
  });

  test("gives the types of a whole library, and knows its parts for the library's", () => {
    const values = [
      "[1][Symbol.iterator]()",
      "new Map([[1, '']])",
      "Promise.resolve(1n)",
      "new Date()",
      "/a/.exec('')",
      "(function () { return arguments; })()",
      "parseInt.bind(null, '')",
      "new Intl.Collator()",
      "new DOMRect()",
    ];
    const directory = createScratch({ "a.ts": values.map((value) => `(${value});`).join("\n") });
    const fileName = path.join(directory, "a.ts");
    const options = { strict: true, target: ts.ScriptTarget.ESNext, types: [] };
    const project = { options, directory };
    const loader = new Loader(compiler(), project, { tryReadText: ts.sys.readFile });
    const typesIn = (program) =>
      program.getSourceFile(fileName).statements.map(({ expression }) => {
        const type = program.getTypeChecker().getTypeAtLocation(expression);
        const isLibrary = program.isSourceFileDefaultLibrary(
          type.getNonNullableType().symbol.declarations[0].getSourceFile(),
        );
        return [
          program.getTypeChecker().typeToString(type),
          type
            .getProperties()
            .map(({ name }) => name.replace(/@\d+$/, ""))
            .sort(),
          isLibrary,
        ];
      });
    const lazy = new GrowingProgram({ project, loader, resolve: () => undefined }).holding([fileName]);
    expect(typesIn(lazy)).toEqual(typesIn(ts.createProgram([fileName], options)));
  });

  test("finds the DOM's globals, alone, merged and as members of window", () => {
    const { lint } = open(
      createScratch({
        "tsconfig.json": { compilerOptions: { lib: ["es2023", "dom", "dom.iterable"], target: "es2022", types: [] } },
        "globals.d.ts": "interface DOMRect { ranks: number[] }",
        "use.ts": `export const sorted = [[new DOMPoint().x, new DOMPoint().y].sort(), new DOMRect().ranks.sort(),
          [window.screen.width, window.screen.height].sort(),
          [...document.querySelectorAll("p")].map((node) => node.offsetTop).sort()];`,
      }),
    );
    expect(lint("use.ts").report.findings.map(({ rule }) => rule)).toEqual(Array(4).fill("require-comparator"));
  });

  test("reads components, syntax errors, and aliases in a file that no config lists", () => {
    const directory = createScratch({
      "tsconfig.json": { compilerOptions: { lib: ["es2023"], paths: { sizes: ["./src/sizes.ts"] } }, include: ["src"] },
      "src/sizes.ts": "export const sizes = [10, 9];",
      "src/List.vue": `<script setup lang="ts">import { sizes } from "sizes";</script><template>{{ sizes.toSorted() }}</template>`,
      "unlisted.ts": `import { sizes } from "sizes"; sizes.sort();`,
      "broken.ts": "[1].sort(; const",
    });
    const { lint } = open(directory);
    for (const name of ["src/List.vue", "unlisted.ts"])
      expect(
        lint(name).report.findings.map(({ rule }) => rule),
        name,
      ).toEqual(["require-comparator"]);
    expect(lint("broken.ts").obstacle).toMatch(/cannot parse/);
  });
});
