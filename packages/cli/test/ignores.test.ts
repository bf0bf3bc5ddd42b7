import path from "node:path";
import { ESLint } from "eslint";
import { describe, expect, test } from "vitest";
import {
  BROKEN,
  createProject,
  createRepository,
  findings,
  git,
  lintedFiles,
  NO_TIES,
  read,
  run,
  write,
} from "./support.ts";

const emptyFiles = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
const FAULT = "list.sort((a,b)=>{return a>b?1:0});";

describe("--ignore-pattern", () => {
  const project = createProject(
    emptyFiles("a.js", "a.gen.js", "old/b.js", "old/keep.js", "src/old/c.js", "src/d.gen.js"),
  );

  test.each([
    [["old"]],
    [["old/", "*.gen.js"]],
    [["**/old/**", "**/*.gen.js"]],
    [["old/*", "!old/keep.js"]],
    [["old/", "!old/keep.js"]],
    [["./src/{old,new}"]],
  ])("%j skips what ESLint skips", async (ignorePatterns) => {
    const results = await new ESLint({ cwd: project, overrideConfigFile: true, ignorePatterns }).lintFiles(".");
    const expected = results.map(({ filePath }) => path.relative(project, filePath)).sort();
    expect(expected.length).toBeLessThan(6);
    expect(lintedFiles(project, ...ignorePatterns.flatMap((each) => ["--ignore-pattern", each]))).toEqual(expected);
  });

  test("that leaves nothing in a named directory is a wrong call", () => {
    expect(run(project, ["--ignore-pattern", "old/", "old"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: "comparator-lint: old: Holds no JavaScript or TypeScript file that is not ignored.\n",
    });
  });

  test("holds for a named file too, as a hook needs", () => {
    expect(run(project, ["--ignore-pattern", "old/", "old/b.js"])).toMatchObject({
      status: 0,
      stderr: "comparator-lint: old/b.js: Skipped: it matches an ignore pattern.\n",
    });
  });
});

describe("built, minified and vendored files", () => {
  const built = {
    "dist/a.js": FAULT,
    "lib/compiled.js": `${FAULT}\n//# sourceMappingURL=compiled.js.map\n`,
    "public/app.js": `/* ${"licence\n".repeat(2000)} */\n${"function f(a){return a};".repeat(400)}${FAULT}`,
    "public/chart.min.js": FAULT,
    "lib/third_party/c.js": FAULT,
    "vendor/b.js": FAULT,
  };
  const own = {
    "build/script.js": FAULT,
    "src/app/vendors/page.tsx": FAULT,
    "src/icon.js": `${FAULT}\nexport const icon = "${"iVBORw0KGgo=".repeat(900)}";`,
    "src/maps.js": `${FAULT}\nconst footer = \`\n//# sourceMappingURL=x\n\`;`,
  };
  const project = createProject({ ...built, ...own });

  test("are left out of a search, and so are never repaired", () => {
    const copy = createProject({ ...built, ...own });
    expect(lintedFiles(copy, "--fix-suggestions")).toEqual(Object.keys(own));
    for (const [name, text] of Object.entries(built)) expect(String(read(copy, name))).toBe(text);
    for (const [name, text] of Object.entries(own)) expect(String(read(copy, name))).not.toBe(text);
  });

  test("are named in the summary, unless git ignores them", () => {
    const repository = createRepository({ ...built, "vendor/deep/c.js": "", "a.js": "", ".gitignore": "dist" });
    const line =
      "Skipped as built or vendored: lib/third_party/ (1 file), vendor/ (2 files), " +
      "lib/compiled.js, public/app.js, public/chart.min.js.\n";
    expect(run(repository).stdout).toBe(`No problems (1 file checked).\n${line}`);
    expect(run(repository, ["--format", "json"]).stderr).toBe(`comparator-lint: ${line}`);
  });

  test("are told by their path in the repository, wherever that is and the command runs", () => {
    const outer = createProject(emptyFiles("app/vendor/a.js", "app/src/vendor/b.js"));
    git(path.join(outer, "app"), ["init"]);
    expect(lintedFiles(path.join(outer, "app"))).toEqual(["src/vendor/b.js"]);
    expect(lintedFiles(path.join(outer, "app/src"))).toEqual(["vendor/b.js"]);
  });

  test("are checked when they are named", () => {
    expect(lintedFiles(project, "dist", "public/app.js", "vendor/*.js")).toEqual([
      "dist/a.js",
      "public/app.js",
      "vendor/b.js",
    ]);
  });

  test("are checked when a pattern takes them back", () => {
    const files = lintedFiles(project, "--ignore-pattern", "!vendor/", "--ignore-pattern", "!**/*.min.js");
    expect(files.filter((name) => name in built)).toEqual(["public/chart.min.js", "vendor/b.js"]);
  });
});

describe("git", () => {
  const project = createRepository(emptyFiles("gen/tracked.js", "tracked.gen.js", "src/a.js", "inner/b.gen.js"));
  for (const name of ["gen/new.js", "new.gen.js", "src/mine.js", "src/new.js", "inner/c.js"]) write(project, name, "");
  write(project, ".gitignore", "gen/\n*.gen.js\n");
  write(project, ".git/info/exclude", "mine.js\n");
  git(project, ["rm", "--cached", "inner/b.gen.js"]);
  git(path.join(project, "inner"), ["init"]);
  write(project, "inner/.git/info/exclude", "c.js\n");

  test("a tracked file is not ignored, info/exclude counts, and an inner repository has its own rules", () => {
    expect(lintedFiles(project)).toEqual([
      "gen/tracked.js",
      "inner/b.gen.js",
      "src/a.js",
      "src/new.js",
      "tracked.gen.js",
    ]);
    expect(lintedFiles(path.join(project, "src"))).toEqual(["a.js", "new.js"]);
  });

  test("the user's own excludes count", () => {
    const home = createProject({ "git/ignore": "new.js\n" });
    expect(run(project, ["src"], { XDG_CONFIG_HOME: home, HOME: home }).stdout).toContain("(1 file checked)");
  });

  test("without git, the .gitignore files are read", () => {
    const { stdout } = run(project, ["--format", "json"], { PATH: "" });
    expect(JSON.parse(stdout).map(({ filePath }) => path.relative(project, filePath))).toEqual([
      "inner/b.gen.js",
      "inner/c.js",
      "src/a.js",
      "src/mine.js",
      "src/new.js",
    ]);
  });
});

describe("comparator-lint.json", () => {
  const files = { "app/a.ts": BROKEN, "app/old/b.ts": BROKEN, "app/ties.ts": NO_TIES };
  const config = { ignores: ["app/old/"], rules: { "require-zero-on-ties": "off" } };
  const project = createRepository({ ...files, "comparator-lint.json": config, "other.json": {} });

  test("is found from a directory below it, and its ignores start where it is", () => {
    expect(findings(path.join(project, "app"))).toEqual(["a.ts:1 no-unsafe-constants"]);
  });

  test.each(["--no-config-lookup", "--config=other.json"])("is not read with %s", (flag) => {
    expect(findings(project, flag)).toHaveLength(3);
  });

  test("is overridden by a later pattern", () => {
    expect(findings(project, "--ignore-pattern", "!app/old/")).toHaveLength(2);
  });

  test("takes ignores beside bare settings", () => {
    const bare = createProject({ ...files, "comparator-lint.json": { report: "potential", ignores: ["**/?.ts"] } });
    expect(lintedFiles(bare)).toEqual(["app/ties.ts"]);
  });

  test("is not looked for above the repository", () => {
    const outer = createProject({ ...files, "comparator-lint.json": config });
    git(path.join(outer, "app"), ["init"]);
    expect(findings(path.join(outer, "app"))).toHaveLength(3);
  });
});

describe("what a commit hook passes on does not fail the run", () => {
  test.each([
    [{ "notes.md": "" }, "notes.md", /^notes.md: Skipped/, ""],
    [{ "a.ts": "", "tsconfig.json": { extends: "@tsconfig/gone" } }, "a.ts", /extends.*gone/, "(1 file checked)"],
    [{ "a.ts": "", "tsconfig.json": { extends: "./.nuxt/tsconfig.json" } }, "a.ts", /extends.*nuxt/, "1 file"],
    [{ "a.d.ts": "declare const = ;" }, "a.d.ts", /^a.d.ts: Not checked/, "(0 files checked, 1 could not be)"],
  ])("%j", (files, name, notice, summary) => {
    const { status, stdout, stderr } = run(createProject(files), [name]);
    expect(stderr.replace("comparator-lint: ", "")).toMatch(notice);
    expect([status, stdout]).toEqual([0, expect.stringContaining(summary)]);
  });
});
