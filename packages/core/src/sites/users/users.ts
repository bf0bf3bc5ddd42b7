// Which files' comparators lean on a function of another file. It goes by names alone, so it may list a few too many.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { append, memoize } from "../../memo.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { type Import, importsIn, isModule, moduleName } from "../../syntax/imports.ts";
import { isFunctionNode, linkParents, nameOfFunction, returnedExpressions, unwrap } from "../../syntax/nodes.ts";
import { type Candidate, candidatesIn } from "../candidates.ts";
import { type Catalogue, catalogueFor } from "../catalogue/catalogue.ts";
import { isComparatorName } from "../declared/comparator-names.ts";
import { type Declared, declaredIn, mayBeFunction, type References, referencesIn } from "./declared-names.ts";

/** How many calls deep helpers are followed. */
const MAX_DEPTH = 6;
const KEY_HELPER_DEPTH = 2;
/** A method name that more files than this declare, such as `get`, does not point to any of them. */
const MAX_NAMESAKES = 3;

const BUILT_IN_MEMBERS = new Set(
  [Object, Array, String, Number, Date, Map, Set, RegExp, Function]
    .flatMap(({ prototype }): string[] => Object.getOwnPropertyNames(prototype))
    .concat(Object.getOwnPropertyNames(Math)),
);

const moduleOf = memoize((file: ts.SourceFile) => moduleName(file.fileName));

const modulesImportedBy = memoize(
  (file: ts.SourceFile, ts: TypeScript) =>
    new Set([...importsIn(file, ts).values()].map(({ specifier }) => moduleName(specifier))),
);

function comparatorCode(candidate: Candidate): readonly ts.Node[] {
  switch (candidate.kind) {
    case "sort":
      return candidate.sort.comparator ? [candidate.sort.comparator] : [];
    case "invocation":
      return candidate.arguments;
    case "option":
      return [candidate.option.value];
    case "function":
    case "builder":
      return [candidate.node];
    case "search":
    case "equality":
    case "check":
      return [];
  }
}

/** What a name stands for in its own file. */
function localValue(ts: TypeScript, name: string, from: ts.Node): ts.Node[] | undefined {
  const declaration = lexicalDeclaration(ts, name, from);
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration && [declaration];
  return declaration.initializer && mayBeFunction(ts, declaration.initializer) ? [declaration.initializer] : [];
}

/** A function of one item, or a getter. Only those close to the comparator are likely to hold its fault. */
function isKeyHelper(ts: TypeScript, code: ts.Node): boolean {
  if (!isFunctionNode(ts, code)) return ts.isGetAccessor(code);
  if (code.parameters.length >= 2 || isComparatorName(nameOfFunction(ts, code))) return false;
  return !returnedExpressions(ts, code).some((returned) => isFunctionNode(ts, unwrap(ts, returned)));
}

class NameIndex {
  private readonly ts: TypeScript;
  private readonly byName = new Map<string, Declared[]>();

  constructor(ts: TypeScript, files: readonly ts.SourceFile[]) {
    this.ts = ts;
    for (const file of files) {
      for (const [name, declarations] of declaredIn(file, ts)) {
        for (const declared of declarations) append(this.byName, name, declared);
      }
    }
  }

  /** The code that a piece of code may call or name. */
  readonly reachedFrom = memoize((code: ts.Node): ts.Node[] => {
    const { ts } = this;
    const file = code.getSourceFile();
    const imports = importsIn(file, ts);
    const { names, members } = referencesIn(code, ts);
    const byName = [...names].flatMap((name) => {
      const imported = imports.get(name);
      if (imported) return this.imported(imported);
      const local = localValue(ts, name, code);
      if (local ?? ts.isExternalModule(file)) return local ?? [];
      const globals = this.named(name).filter((one) => !one.isMember && !isModule(ts, one.file));
      return this.nodesOf(globals);
    });
    return [...byName, ...members.flatMap((member) => this.member(file, member))];
  });

  private named(name: string): readonly Declared[] {
    return this.byName.get(name) ?? [];
  }

  private nodesOf(declarations: readonly Declared[], hops = 0): ts.Node[] {
    return declarations.flatMap(({ file, target }) => {
      if ("specifier" in target) return hops < MAX_DEPTH ? this.imported(target, hops + 1) : [];
      linkParents(this.ts, file);
      return target;
    });
  }

  /** Where no file has the specifier's name, the import goes through a barrel or a path alias. */
  private imported({ specifier, name }: Import, hops = 0): ts.Node[] {
    const all = this.named(name).filter(({ isMember }) => !isMember);
    const module = moduleName(specifier);
    const direct = all.filter(({ file }) => moduleOf(file) === module);
    return this.nodesOf(direct.length > 0 || name === "default" ? direct : all, hops);
  }

  private member(file: ts.SourceFile, { name, root, isGivenArguments }: References["members"][number]): ts.Node[] {
    const imports = importsIn(file, this.ts);
    const imported = imports.get(root ?? "");
    if (!imported && BUILT_IN_MEMBERS.has(name)) return [];
    const exported = imported ? this.imported({ ...imported, name }) : [];
    const all = this.named(name).filter(({ isMember }) => isMember);
    const modules = modulesImportedBy(file, this.ts);
    const near = all.filter((one) => one.file === file || modules.has(moduleOf(one.file)));
    const isTelling =
      (isGivenArguments || imported !== undefined) && (all.length <= MAX_NAMESAKES || isComparatorName(name));
    return [...exported, ...this.nodesOf(isTelling ? all : near)];
  }
}

type UsersByFile = ReadonlyMap<ts.SourceFile, readonly ts.SourceFile[]>;

/** The checker plays no part. */
interface Files extends Pick<Host, "ts" | "settings"> {
  readonly program: Pick<ts.Program, "getSourceFiles">;
}

function indexUsers({ ts, program, settings }: Files): UsersByFile {
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.includes("/node_modules/"));
  // The first user decides which witness is shown, and hosts list their files in different orders.
  files.sort((a, b) => Number(a.fileName > b.fileName) - Number(a.fileName < b.fileName));
  const users = new Map<ts.SourceFile, ts.SourceFile[]>();
  if (files.length < 2) return users;
  const index = new NameIndex(ts, files);
  for (const user of files) {
    const seen = new Set(candidatesIn(ts, user, settings).flatMap(comparatorCode));
    let frontier = [...seen];
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const reached = new Set(frontier.flatMap((code) => index.reachedFrom(code)));
      frontier = [...reached].filter((code) => !seen.has(code) && (depth < KEY_HELPER_DEPTH || !isKeyHelper(ts, code)));
      for (const code of frontier) seen.add(code);
    }
    for (const file of new Set([...seen].map((code) => code.getSourceFile()))) {
      if (file !== user) append(users, file, user);
    }
  }
  return users;
}

const indexes = new WeakMap<Files["program"], { readonly catalogue: Catalogue; readonly users: UsersByFile }>();

/** The other files of the program whose comparators may use a function that this file declares. */
export function usersOf(host: Files, file: ts.SourceFile): readonly ts.SourceFile[] {
  const catalogue = catalogueFor(host.settings);
  let index = indexes.get(host.program);
  if (index?.catalogue !== catalogue) indexes.set(host.program, (index = { catalogue, users: indexUsers(host) }));
  return index.users.get(file) ?? [];
}
