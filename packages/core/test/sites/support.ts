import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Host } from "../../src/host.ts";
import { parseSettings } from "../../src/settings.ts";
import { findSites } from "../../src/sites/find-sites.ts";
import type { Site } from "../../src/sites/site.ts";

/** Test files pretend to be here, where the real libraries resolve. */
export const LIBRARY_FIXTURES = fileURLToPath(new URL("../../../../fixtures/libraries", import.meta.url));

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts"],
  types: [],
};

export interface Setup {
  readonly settings?: unknown;
  readonly options?: ts.CompilerOptions;
  readonly root?: string;
}

export interface Project {
  readonly host: Host;
  /** The first of the files. */
  readonly file: ts.SourceFile;
  readonly fileNamed: (name: string) => ts.SourceFile;
}

const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();

export function createProject(files: string | Record<string, string>, setup: Setup = {}): Project {
  const root = setup.root ?? LIBRARY_FIXTURES;
  const pathOf = (name: string): string => resolve(root, name).replaceAll("\\", "/");
  const named = Object.entries(typeof files === "string" ? { "case.ts": files } : files);
  const texts = new Map(named.map(([name, text]) => [pathOf(name), text]));
  const options = { ...OPTIONS, ...setup.options };
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    directoryExists: (path) => [...texts.keys()].some((one) => dirname(one) === path) || ts.sys.directoryExists(path),
    getSourceFile(path, language) {
      const text = texts.get(path);
      if (text !== undefined) return ts.createSourceFile(path, text, language);
      if (!parsedFromDisk.has(path)) parsedFromDisk.set(path, disk.getSourceFile(path, language));
      return parsedFromDisk.get(path);
    },
  });
  const fileNamed = (name: string): ts.SourceFile => {
    const file = program.getSourceFile(pathOf(name));
    if (!file) throw new Error(`${name} is not in the program`);
    return file;
  };
  const host: Host = {
    ts,
    program,
    settings: parseSettings(setup.settings),
    get checker() {
      return program.getTypeChecker();
    },
  };
  return { host, file: fileNamed(named[0]?.[0] ?? ""), fileNamed };
}

const CONSEQUENCES = /same key|finds the wrong entry|no useful order|throws|identity|\[?10n?\]? sorts before \[?2n?\]?/;

export function describeSite({ checker }: Host, site: Site): string {
  if (site.kind === "column-key") return `${site.consumer.name} key`;
  if (site.kind === "text-sort" || site.kind === "search") return "";
  if (site.kind === "result-check") return `check ${String(site.constant)}${site.certain ? "" : " by name"}`;
  const { name, kind, protocol, ties, direction, awaitsResult } = site.consumer;
  if (site.kind === "default-order") {
    return `${name} default ${site.itemKind} ${CONSEQUENCES.exec(site.consequence)?.[0] ?? ""}`.trim();
  }
  return [
    site.knownBy === "use" ? `${name} ${kind} ${protocol} ${ties}` : site.knownBy,
    site.receiverIsOperand && "receiver",
    site.itemType && `<${checker.typeToString(site.itemType)}>`,
    direction && `direction ${String(direction.argument)}`,
    awaitsResult && "awaited",
  ]
    .filter(Boolean)
    .join(" ");
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line;
}

/** The file's text with its `// site:` comments written afresh from what is found, to compare with the original. */
export function annotate({ host, file }: Project, describe = (site: Site) => describeSite(host, site)): string {
  const sites = findSites(host, file);
  return file.text
    .split(/\r?\n/)
    .map((line, index) => {
      const here = sites.filter((site) => lineOf(site.kind === "comparator" ? site.comparator : site.call) === index);
      const found = here.map(describe).filter(Boolean).join("; ");
      return line.replace(/ \/\/ site: .*/, "") + (found && ` // site: ${found}`);
    })
    .join("\n");
}

export function typeErrors({ host: { program }, file }: Project): string[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, messageText }) =>
      `line ${String(file.getLineAndCharacterOfPosition(start).line + 1)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
}

/** The declarations that most cases use. */
export const JOBS = `interface Job { id: number; cost: number; label: string }
declare const jobs: Job[], job: Job, nums: number[], words: string[];`;
