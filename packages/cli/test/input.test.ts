// Content that is not the working copy's: the index, and standard input.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  BROKEN,
  command,
  createProject,
  createRepository,
  ENVIRONMENT,
  findings,
  git,
  LAWFUL,
  lintedFiles,
  placesOf,
  read,
  run,
  STRICT,
  write,
} from "./support.ts";

const SORTS_KEYS = 'import type { Key } from "./key";\nexport const f = (xs: Key[]) => xs.sort();';
const keyType = (type) => `export type Key = ${type};`;

describe("--staged", () => {
  function stage(project, files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.join(project, name, ".."), { recursive: true });
      write(project, name, text);
      git(project, ["add", name]);
    }
  }

  test("checks what is staged, whatever the working copy holds", () => {
    const project = createRepository({ "old.ts": BROKEN, "unstaged.ts": LAWFUL });
    stage(project, { "mended.ts": BROKEN, "spoilt.ts": LAWFUL, "gone/deep/a.ts": BROKEN });
    write(project, "mended.ts", LAWFUL);
    for (const name of ["spoilt.ts", "unstaged.ts", "untracked.ts", "intended.ts"]) write(project, name, BROKEN);
    git(project, ["add", "--intent-to-add", "intended.ts"]);
    fs.rmSync(path.join(project, "gone"), { recursive: true });

    const results = JSON.parse(run(project, ["--staged", "--format=json"]).stdout);
    expect(results.map(({ filePath }) => path.relative(project, filePath))).toEqual([
      "gone/deep/a.ts",
      "mended.ts",
      "spoilt.ts",
    ]);
    expect(placesOf(results, project)).toEqual([
      "gone/deep/a.ts:1 no-unsafe-constants",
      "mended.ts:1 no-unsafe-constants",
    ]);
  });

  test("takes imports, configs and the baseline from the index too, and checks the users of a staged file", () => {
    const project = createRepository({
      "tsconfig.json": { compilerOptions: STRICT },
      "key/index.ts": keyType("string"),
      "use.ts": SORTS_KEYS,
    });
    stage(project, { "key/index.ts": keyType("number") });
    write(project, "key/index.ts", keyType("string"));
    write(project, "key.ts", keyType("string"));
    write(project, "tsconfig.json", "{");
    write(project, "comparator-lint.json", '{ "rules": { "require-comparator": "off" } }');
    write(project, "comparator-suppressions.json", "{");
    const { status, stdout, stderr } = run(project, ["--staged", "--cache", "--format=json"]);
    expect([status, stderr, placesOf(JSON.parse(stdout), project)]).toEqual([1, "", ["use.ts:2 require-comparator"]]);
    expect(findings(project, "--cache", "--no-config-lookup", "--suppress-all", "--suppressions-location=new")).toEqual(
      [],
    );
  });

  test("checks nothing when nothing is staged", () => {
    expect(lintedFiles(createRepository({ "old.ts": BROKEN }), "--staged")).toEqual([]);
  });
});

describe("--stdin", () => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { ...STRICT, paths: { "@/*": ["./src/*"] } } },
    "src/key.ts": keyType("number"),
    "src/saved.ts": LAWFUL,
  });
  const pipe = (input, ...args) =>
    spawnSync(process.execPath, [command(), "--stdin", ...args], {
      cwd: project,
      input,
      env: ENVIRONMENT,
      encoding: "utf8",
    });
  const found = (input, ...args) => placesOf(JSON.parse(pipe(input, "--format=json", ...args).stdout), project);

  test.each(["src/saved.ts", "src/not/yet/saved.ts"])("stands for %s in its project", (name) => {
    expect(found(SORTS_KEYS.replace("./", "@/"), "--stdin-filename", name)).toEqual([`${name}:2 require-comparator`]);
    expect(String(read(project, "src/saved.ts"))).toBe(LAWFUL);
  });

  test("needs no name, and may have a byte-order mark", () => {
    expect(found(`\uFEFF${BROKEN}`)).toEqual(["stdin.ts:1 no-unsafe-constants"]);
  });
});
