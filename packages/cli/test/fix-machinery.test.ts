import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../src/config.ts";
import { discoverFiles } from "../src/files/discover.ts";
import { Sources } from "../src/files/sources.ts";
import { applyEdits, joinEdits } from "../src/fix/edits.ts";
import { repairInPasses } from "../src/fix/passes.ts";
import { toPatch } from "../src/fix/patch.ts";
import { writeChange } from "../src/fix/write.ts";
import { Problems } from "../src/problems.ts";
import { createProject, git, read, utf16be, utf16le } from "./support.ts";

const edit = (start, end, text) => ({ start, end, text });

/** Runs the passes with a linter that offers to replace each match of a pattern. */
function replaceInPasses(project, replacements) {
  const context = { ...loadConfig({ preset: "recommended" }), sources: new Sources(), problems: new Problems() };
  const { targets } = discoverFiles([project], { problems: context.problems });
  const lint = () =>
    targets.map(({ path }) => {
      const source = context.sources.read(path).text;
      const messages = replacements.flatMap(([pattern, text]) =>
        [...source.matchAll(pattern)].map(({ index, 0: match }) => ({ fix: edit(index, index + match.length, text) })),
      );
      return { path, source, messages };
    });
  const outcome = repairInPasses({ targets, lint, invalidate: () => undefined }, false, context);
  return { ...outcome, problems: context.problems };
}

const messagesOf = (problems) => problems.list().map(({ message }) => message);

describe("edits", () => {
  test("of one repair become one", () => {
    expect(joinEdits("abcdef", [edit(4, 5, "E"), edit(1, 1, "+")])).toEqual(edit(1, 5, "+bcdE"));
    expect(() => joinEdits("abcdef", [edit(1, 3, ""), edit(2, 4, "")])).toThrow("overlap");
  });

  test("that overlap or touch an earlier one are skipped", () => {
    const edits = [edit(4, 5, "E"), edit(0, 2, "X"), edit(1, 3, "Y"), edit(2, 3, "Z")];
    expect(applyEdits("abcdef", edits)).toEqual({ text: "XcdEf", applied: 2 });
  });
});

describe("passes", () => {
  const repair = (text, ...replacements) => replaceInPasses(createProject({ "a.ts": text }), replacements);

  test("go on until nothing is left, and take up a skipped edit", () => {
    const { changes, results } = repair("one(two);", [/one\(/g, "f("], [/\(two/g, "(three"], [/three/g, "x"]);
    expect(changes).toMatchObject([{ before: "one(two);", after: "f(x);", repairs: 3 }]);
    expect(results[0].messages).toEqual([]);
  });

  test("end when repairs do not, and report what remains", () => {
    const { changes, results } = repair("x;", [/;/g, "x;"]);
    expect(changes[0].repairs).toBe(10);
    expect(results[0].messages).toHaveLength(1);
  });

  test("leave out a repair that breaks the syntax", () => {
    const { changes, problems } = repair("f(x);", [/\)/g, ""]);
    expect([changes, messagesOf(problems)]).toEqual([[], [expect.stringContaining("no longer parse")]]);
  });

  test("leave a file that cannot be decoded", () => {
    const { changes, problems } = repair(Buffer.from("old; // é", "latin1"), [/old/g, "young"]);
    expect([changes, messagesOf(problems)]).toEqual([[], [expect.stringContaining("would lose characters")]]);
  });
});

const RENAME = [[/old/g, "young"]];

const filesWith = (word) => {
  const text = `${word}();\n${"// é\n".repeat(40)}${word}();\n`;
  return {
    "plain.ts": Buffer.from(text),
    "crlf.ts": Buffer.from(text.replaceAll("\n", "\r\n")),
    "mixed.ts": Buffer.from(text.replace("\n", "\r\n")),
    "cr.ts": Buffer.from(text.replaceAll("\n", "\r")),
    "bom.ts": Buffer.from(`\uFEFF${text}`),
    "no final newline.ts": Buffer.from(text.trimEnd()),
    'sub/größe "1".ts': Buffer.from(text),
    "control.ts": Buffer.from(`// \u001b[2J\n${text}`),
    "le.ts": utf16le(`\uFEFF${text}`),
    "be.ts": utf16be(`\uFEFF${text}`),
  };
};
const contentsOf = (project) =>
  Object.fromEntries(Object.keys(filesWith("")).map((name) => [name, read(project, name)]));

describe("writing", () => {
  test("keeps each encoding, mark and line end, and leaves no other file", () => {
    const project = createProject(filesWith("old"));
    const listing = fs.readdirSync(project);
    const { changes, problems } = replaceInPasses(project, RENAME);
    for (const change of changes) writeChange(change, problems);
    expect(contentsOf(project)).toEqual(filesWith("young"));
    expect(fs.readdirSync(project)).toEqual(listing);
  });

  test("replaces the file in one step, and keeps its mode and a link to it", () => {
    const project = createProject({ "real.ts": "old();", "src/link.ts": { linkTo: "../real.ts" } });
    const real = path.join(project, "real.ts");
    fs.chmodSync(real, 0o775);
    const { ino } = fs.statSync(real);
    const { changes, problems } = replaceInPasses(path.join(project, "src"), RENAME);
    expect(writeChange(changes[0], problems)).toBe(true);
    expect(fs.readFileSync(real, "utf8")).toBe("young();");
    expect(fs.statSync(real).mode & 0o777).toBe(0o775);
    expect(fs.statSync(real).ino).not.toBe(ino);
    expect(fs.readlinkSync(path.join(project, "src/link.ts"))).toBe("../real.ts");
  });

  test.each([
    ["is read-only", (file) => fs.chmodSync(file, 0o444)],
    ["changed during the run", (file) => fs.appendFileSync(file, " more();")],
  ])("leaves a file that %s", (_, interfere) => {
    const project = createProject({ "a.ts": "old();" });
    const { changes, problems } = replaceInPasses(project, RENAME);
    interfere(path.join(project, "a.ts"));
    expect(writeChange(changes[0], problems)).toBe(false);
    expect(String(read(project, "a.ts"))).toContain("old();");
    expect(messagesOf(problems)).toEqual([expect.stringMatching(/^Not repaired: /)]);
  });
});

test.each([
  ["::before {", false],
  ["  ::v-deep .row::after {", false],
  ["::warning::stale", true],
  ["  ::Set-Output name=a::b", true],
])("a patch whose context holds `%s` is binary: %s", (line, isBinary) => {
  const project = createProject({ "a.ts": `css\`\n${line}\n\`;\nold();\n` });
  const patch = toPatch(replaceInPasses(project, RENAME).changes);
  expect([patch.includes("GIT binary patch"), patch.includes(line)]).toEqual([isBinary, !isBinary]);
  git(project, ["apply"], patch);
  expect(String(read(project, "a.ts"))).toContain("young();");
});

test.each(["in a repository", "outside one"])("git applies and reverses the patch %s", (where) => {
  const project = createProject(filesWith("old"));
  if (where === "in a repository") git(project, ["init"]);
  const patch = toPatch(replaceInPasses(project, RENAME).changes);
  expect(patch.match(/^GIT binary patch$/gm)).toHaveLength(4);

  git(project, ["apply"], patch);
  expect(contentsOf(project)).toEqual(filesWith("young"));
  git(project, ["apply", "--reverse"], patch);
  expect(contentsOf(project)).toEqual(filesWith("old"));
});
