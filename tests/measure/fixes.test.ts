// The measurement against maintainers' fixes, on a little repository and with a stand-in for the linter.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, it } from "vitest";
import { judge, type Lint } from "../../scripts/fixes/judge.ts";
import type { Fix } from "../../scripts/fixes/records.ts";
import { extract, placeAfter } from "../../scripts/fixes/revisions.ts";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fixes-test-"));
const clone = path.join(scratch, "clone");
const FILE = "app/src/list.js";
afterAll(() => {
  fs.rmSync(scratch, { recursive: true });
});

function git(...args: string[]) {
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  const all = [...settings.flatMap((setting) => ["-c", setting]), "-C", clone, ...args];
  return execFileSync("git", all, { encoding: "utf8", stdio: "pipe" }).trim();
}

function commit(files: Record<string, string>) {
  for (const [file, words] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(clone, file)), { recursive: true });
    fs.writeFileSync(path.join(clone, file), `${words.replaceAll(" ", "\n")}\n`);
  }
  git("add", ".");
  git("commit", "-m", "Change");
  return git("rev-parse", "HEAD");
}

fs.mkdirSync(clone);
git("init");
commit({
  "tsconfig.base.json": "{}",
  "app/package.json": "{}",
  "app/logo.svg": "",
  "app/src/helper.js": "",
  "app/bundle.js": "huge",
  "other/index.js": "",
  [FILE]: "a error b warning c d error e",
});
const fixed = commit({ [FILE]: "new newer a good better b fine c d error e" });
// The file is absent from the work tree, so it has to come from the history.
git("sparse-checkout", "set", "other");
const bundle = git("rev-parse", "HEAD:app/bundle.js");
fs.rmSync(path.join(clone, ".git/objects", bundle.slice(0, 2), bundle.slice(2)), { force: true });

/** Reports each line that reads "error", and under `strict` each that reads "warning". */
const lint: Lint = (folder, files, preset) =>
  files.flatMap((file) =>
    fs
      .readFileSync(path.join(folder, file), "utf8")
      .split(/\r?\n/)
      .map((rule, index) => ({ file, line: index + 1, rule }))
      .filter(({ rule }) => rule === "error" || (rule === "warning" && preset === "strict")),
  );

function fixAt(lines: [number, number], file = FILE): Fix {
  return { repository: "", commit: fixed, places: [{ file, lines }], class: "decidable", half: "build", reason: "" };
}

it.each<[string, [number, number], number, number]>([
  ["a finding that the fix removes", [1, 3], 1, 1],
  ["a finding of strict alone", [4, 4], 0, 1],
  ["a finding that the fix only moves", [7, 7], 0, 0],
  ["findings beside the place", [3, 3], 0, 0],
])("counts %s", (_, lines, recommended, strict) => {
  const outcomes = judge(clone, fixAt(lines), lint);
  expect([outcomes.recommended.cured.length, outcomes.strict.cured.length]).toEqual([recommended, strict]);
});

it.each<[[number, number], [number, number]]>([
  [
    [1, 1],
    [3, 3],
  ],
  [
    [2, 2],
    [4, 5],
  ],
  [
    [2, 4],
    [4, 7],
  ],
  [
    [7, 8],
    [10, 11],
  ],
])("follows lines %j through the fix", (lines, after) => {
  expect(placeAfter(clone, fixed, { file: FILE, lines }).lines).toEqual(after);
});

it("refuses a place that the parent does not have", () => {
  expect(() => judge(clone, fixAt([1, 1], "absent.js"), lint)).toThrow("not in the parent");
});

it("extracts what is stored of one package and the configs, and leaves the clone alone", () => {
  const index = fs.readFileSync(path.join(clone, ".git/index"));
  const folder = path.join(scratch, "extracted");
  extract(clone, `${fixed}^`, [FILE], folder);
  const has = (file: string) => fs.existsSync(path.join(folder, file));
  expect([FILE, "app/src/helper.js", "app/package.json", "tsconfig.base.json"].filter(has)).toHaveLength(4);
  expect(["app/logo.svg", "app/bundle.js", "other/index.js"].filter(has)).toEqual([]);
  expect(fs.readFileSync(path.join(clone, ".git/index"))).toEqual(index);
  expect(fs.existsSync(path.join(clone, FILE))).toBe(false);
});
