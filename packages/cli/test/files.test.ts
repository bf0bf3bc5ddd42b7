import path from "node:path";
import { LIMITS } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { discoverFiles } from "../src/files/discover.ts";
import { decode, encode } from "../src/files/encoding.ts";
import { Problems } from "../src/problems.ts";
import { BROKEN, createProject, git, lintToJson, placesOf, run, utf16be, utf16le } from "./support.ts";

function discover(project, ...paths) {
  const problems = new Problems();
  const { targets } = discoverFiles(
    paths.map((given) => path.join(project, given)),
    { problems },
  );
  return [
    ...targets.map((target) => path.relative(project, target.path)),
    ...problems.list().map(({ message }) => message),
  ];
}

const emptyFiles = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

describe("finding files", () => {
  const project = createProject({
    ...emptyFiles("a.ts", "b.mjs", "c.tsx", "d.gen.ts", "notes.md", ".config/e.cts", "node_modules/lib/f.js"),
    ...emptyFiles(
      "build/g.js",
      "src/h.ts",
      "src/i.gen.ts",
      "src/kept.gen.ts",
      "src/top.ts",
      "top.ts",
      "src/build/j.js",
    ),
    ...emptyFiles("src/build/k.gen.ts", "app/[id]/page.tsx"),
    ".gitignore": "\uFEFFbuild/\r\n*.gen.ts\r\n/top.ts\r\n",
    "src/.gitignore": "!kept.gen.ts\n!build/\n",
  });
  git(project, ["init"]);

  test("ignores what git ignores, and node_modules", () => {
    const listed = git(project, ["ls-files", "--others", "--exclude-standard"]).toString().split("\n");
    const sources = listed.filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.startsWith("node_modules"));
    expect(sources).toContain("src/build/j.js");
    expect(discover(project, ".")).toEqual(sources);
  });

  test("applies the .gitignore files above a given directory", () => {
    expect(discover(project, "src")).toEqual(["src/build/j.js", "src/h.ts", "src/kept.gen.ts", "src/top.ts"]);
  });

  test("lints an ignored file or directory that is named", () => {
    expect(discover(project, "build", "d.gen.ts", "node_modules/lib")).toEqual([
      "build/g.js",
      "d.gen.ts",
      "node_modules/lib/f.js",
    ]);
  });

  test("searches a directory that is named like a source file", () => {
    const library = createProject(emptyFiles("three.js/index.js"));
    expect(discover(path.join(library, "three.js"), ".")).toEqual(["index.js"]);
  });

  test("expands patterns, but takes a path that exists as it is", () => {
    expect(discover(project, "**/{a,h,i}*.ts", "app/[id]")).toEqual(["a.ts", "app/[id]/page.tsx", "src/h.ts"]);
    expect(discover(project, "src/*.jsx")).toEqual(["No source file matches this pattern."]);
  });

  test("takes each file once, and survives circular and dangling links", () => {
    const linked = createProject({
      "real.ts": "",
      "alias.ts": { linkTo: "real.ts" },
      "gone.ts": { linkTo: "nowhere.ts" },
      loop: { linkTo: "." },
    });
    expect(discover(linked, ".", "alias.ts", "loop/real.ts")).toEqual(["real.ts"]);
  });
});

describe("bad input gets one line, and the rest is checked", () => {
  const lint = (files, ...paths) => {
    const project = createProject({ "ok.ts": BROKEN, ...files });
    const { status, stdout, stderr } = run(project, ["--format", "json", "ok.ts", ...paths]);
    const [ok, ...places] = placesOf(JSON.parse(stdout), project);
    expect(ok).toBe("ok.ts:1 no-unsafe-constants");
    return {
      status,
      places,
      lines: stderr
        .split("\n")
        .slice(0, -1)
        .map((line) => line.replace("comparator-lint: ", "")),
    };
  };

  test("paths that are missing, empty or not source", () => {
    expect(lint({ "notes.md": "", "docs/x.md": "" }, "gone.ts", "notes.md", "docs")).toMatchObject({
      status: 2,
      lines: [
        "gone.ts: Cannot read: no such file or directory.",
        "notes.md: Skipped: not a JavaScript or TypeScript file.",
        "docs: Holds no JavaScript or TypeScript file that is not ignored.",
      ],
    });
  });

  test("broken tsconfigs", () => {
    const configs = {
      p1: '{ "compilerOptions": { "strict": true ',
      p2: { extends: "./gone.json" },
      p3: { compilerOptions: { strickt: true } },
      p4: { files: [], references: [{ path: "./gone" }] },
    };
    const files = Object.entries(configs).flatMap(([name, config]) => [
      [`${name}/tsconfig.json`, config],
      [`${name}/a.ts`, BROKEN],
    ]);
    expect(lint(Object.fromEntries(files), ".")).toEqual({
      status: 2,
      places: Object.keys(configs).map((name) => `${name}/a.ts:1 no-unsafe-constants`),
      lines: [
        expect.stringMatching(/^p1\/tsconfig.json: Broken config: '}' expected. \(line 1\)/),
        expect.stringMatching(/^p2\/tsconfig.json: .*gone.json/),
        expect.stringMatching(/^p3\/tsconfig.json: .*strickt/),
        expect.stringMatching(/^p4\/tsconfig.json: .*missing: p4\/gone\/tsconfig.json/),
      ],
    });
  });

  test("files that cannot be parsed", () => {
    const files = {
      "p1.ts": "\nxs.sort((a, b) => a - ",
      "p2.js": "const = 1;",
      "p3.js": `xs.sort((a, b) => ${"(".repeat(50_000)}a${")".repeat(50_000)});`,
      "sloppy.js": "var mode = 0755;",
    };
    expect(lint(files, ".")).toEqual({
      status: 1,
      places: [
        "p1.ts:2 Parsing error: Expression expected.",
        "p2.js:1 Parsing error: Variable declaration expected.",
        "p3.js:1 Parsing error: The code is nested too deeply.",
      ],
      lines: [],
    });
  });

  test("a file past the size limit", () => {
    expect(lint({ "p1.js": BROKEN + " ".repeat(LIMITS.fileSize) }, ".")).toEqual({
      status: 1,
      places: [],
      lines: [expect.stringMatching(/^p1.js: Not checked: it has more than [\d,]+ characters/)],
    });
  });

  test("files that cannot be decoded", () => {
    const files = {
      "p1.ts": Buffer.from(`// é\n${BROKEN}`, "latin1"),
      "p2.ts": Buffer.from("fffe000061000000", "hex"),
      "p3.ts": utf16le(BROKEN),
      "p4.ts": utf16be(BROKEN),
    };
    expect(lint(files, ".")).toEqual({
      status: 2,
      places: ["p1.ts:2 no-unsafe-constants"],
      lines: [
        expect.stringMatching(/^p1.ts: Not valid UTF-8/),
        ...[2, 3, 4].map((n) => `p${n}.ts: Cannot read: it is neither UTF-8 nor UTF-16 with a byte-order mark.`),
      ],
    });
  });
});

describe("encodings", () => {
  const text = `/* é😀 */\t${BROKEN}`;
  const forms = {
    "plain.ts": Buffer.from(text),
    "bom.ts": Buffer.from(`\uFEFF${text}`),
    "crlf.ts": Buffer.from(text.replace("\n", "\r\n")),
    "le.ts": utf16le(`\uFEFF${text}`),
    "be.ts": utf16be(`\uFEFF${text}`),
    "größe.ts": Buffer.from(text.replace("é", "\uFFFD")),
  };

  test("give the same messages and fix ranges", () => {
    const [first, ...others] = lintToJson(createProject(forms)).map(({ messages }) => messages);
    expect(first).toHaveLength(1);
    expect(others).toEqual(Array(5).fill(first));
  });

  test.each(Object.entries(forms))("%s is written back as it was read", (_, bytes) => {
    const { text, encoding, isLossy } = decode(bytes);
    expect([encode(text, encoding), isLossy]).toEqual([bytes, false]);
  });

  test("a stray byte does not garble the rest", () => {
    expect(decode(Buffer.concat([Buffer.from("\uFEFFlet größe; // "), Buffer.of(0xe9)])).text).toBe(
      "let größe; // \uFFFD",
    );
  });

  test.each(["61e962", "fffe610062", "fffe00d86100"])("the bytes %s cannot be written back", (hex) => {
    expect(decode(Buffer.from(hex, "hex")).isLossy).toBe(true);
  });
});
