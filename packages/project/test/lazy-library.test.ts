// The standard library's declarations are parsed on demand, and the checker must see what it would see of the whole file.
import { createRequire } from "node:module";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { expectSplitAsParsed } from "./library-split.ts";

let project;
let localsOf;
let compiler;

// What has been parsed is shared by a process, so each test starts with new modules.
beforeEach(async () => {
  vi.resetModules();
  project = await import("@comparator-contract/project");
  ({ localsOf } = await import("../src/internals.ts"));
  compiler = project.loadCarriedCompiler(createRequire(import.meta.url));
});

/** Loads `files`, and gives the type of each variable of `/p/main.ts`. */
function check(files, lib = ["lib.es2023.d.ts", "lib.dom.d.ts"]) {
  const options = { strict: true, allowJs: true, types: [], lib };
  const loader = new project.Loader(compiler, { options, directory: "/p" }, { tryReadText: (name) => files[name] });
  const parts = { project: { options }, loader, resolve: () => undefined };
  const program = new project.GrowingProgram(parts).holding(Object.keys(files));
  const checker = program.getTypeChecker();
  const variables = program
    .getSourceFile("/p/main.ts")
    .statements.flatMap((statement) => statement.declarationList?.declarations ?? []);
  const types = variables.map(({ name }) => checker.getTypeAtLocation(name));
  const parsed = localsOf(program.getSourceFile(`${compiler.libDirectory}/lib.es5.d.ts`));
  return { program, types, names: types.map((type) => checker.typeToString(type)), parsed };
}

const main = (...expressions) =>
  `export {};\n${expressions.map((expression, index) => `const v${index} = ${expression};`).join("\n")}`;

it("splits the carried text where the parser does", () => {
  expectSplitAsParsed(compiler.ts, compiler.libFiles.values());
});

describe("the checker", () => {
  it("finds values, types and namespaces, and leaves the rest unparsed", () => {
    const { program, types, names, parsed } = check({
      "/p/main.ts": main(`new URL("").searchParams`, `localStorage.getItem("")`, "CSS.escape", "noSuchName"),
    });
    expect(names).toEqual(["URLSearchParams", "string | null", "(ident: string) => string", "any"]);
    expect(program.isSourceFileDefaultLibrary(types[0].symbol.declarations[0].getSourceFile())).toBe(true);
    expect(parsed.has("URL")).toBe(true);
    expect(parsed.has("AudioContext")).toBe(false);
  });

  it.each(["window", "globalThis"])("finds every global as a member of %s", (holder) => {
    expect(check({ "/p/main.ts": main(`new ${holder}.AudioContext().sampleRate`) }).names).toEqual(["number"]);
  });

  it.each([
    ["a script", "/p/globals.d.ts", "interface DOMRect { rank?: number }"],
    ["declare global", "/p/globals.ts", "export {}; declare global { interface DOMRect { rank?: number } }"],
    ["an ambient module", "/p/globals.d.ts", `declare module "m" { global { interface DOMRect { rank?: number } } }`],
  ])("merges what %s adds, for that project alone", (_, fileName, text) => {
    const files = { "/p/main.ts": main("new DOMRect().rank", "new DOMRect().top") };
    expect(check({ ...files, [fileName]: text }).names).toEqual(["number | undefined", "number"]);
    expect(check(files).names).toEqual(["any", "number"]);
  });

  it("merges another library's declaration of the same name", () => {
    const lib = ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.webworker.d.ts"];
    expect(check({ "/p/main.ts": main("(0 as unknown as Performance).timing") }, lib).names).toEqual([
      "PerformanceTiming",
    ]);
  });

  it("gives each project the editions that it asks for", () => {
    const files = {
      "/p/main.ts": main("new Int8Array().toSorted().length", "[1].at(0)", "new Set([1]).values().next().done"),
    };
    expect(check(files, ["lib.esnext.d.ts"]).names).toEqual(["number", "number | undefined", "boolean | undefined"]);
    expect(check(files, ["lib.es2020.d.ts"]).names).toEqual(["any", "any", "boolean | undefined"]);
  });

  it("keeps a global to which JavaScript assigns a member", () => {
    const files = { "/p/main.ts": main("history.length"), "/p/patch.js": "history.back = function () {};" };
    expect(check(files).names).toEqual(["number"]);
  });
});
