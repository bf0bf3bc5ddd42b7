// Tells which library a name or a value belongs to, by its import or its type.
import type ts from "typescript";
import { declaredOrigins, originsOf, type Provenance } from "../../flow/backward/provenance.ts";
import type { Host } from "../../host.ts";
import { kindOf, type Variant } from "../../ir/shape.ts";
import { argOf, branchesOf, partsOfCond, type Term } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { mentions } from "../../syntax/bindings.ts";
import { type Import, importsIn, packageOf } from "../../syntax/imports.ts";
import { type Lowering, realNode } from "../state.ts";
import { byName, CLASSES, type Export, type KnownClass, libraryOf, memberOf, MODELS } from "./known-libraries.ts";
import type { LibraryModel } from "./model.ts";

/** `lodash/fp` and `date-fns/fp` take their arguments in another order. */
const CURRIED = /(?:lodash|date-fns|es-toolkit)\/(?:dist\/)?fp\b/;

/** `lodash.isnil` is one function in a package of its own. */
function soleExport(pkg: string | undefined): Export | undefined {
  const [, whole, name] = /^(\w+)\.(\w+)$/.exec(pkg ?? "") ?? [];
  const library = libraryOf(whole);
  const path = library && [...byName(library.functions).keys()].find((it) => it.toLowerCase() === name);
  return library && path !== undefined ? { library, path } : undefined;
}

/** The engine sees only the program, so a version is told by its typings. */
function installedVersion({ ts, program }: Host, origins: readonly Provenance[]): LibraryModel | undefined {
  return MODELS.find(({ version }) => {
    const origin = version && origins.find(({ path }) => path.endsWith(`/${version.typings}`));
    const typings = origin && program.getSourceFile(origin.path);
    return typings !== undefined && mentions(ts, typings, version?.declares ?? "");
  });
}

function exportDeclared(host: Host, declaration: ts.Declaration): Export | undefined {
  const { ts } = host;
  const name = ts.isParameter(declaration) ? undefined : ts.getNameOfDeclaration(declaration);
  const origins = name && ts.isIdentifier(name) ? originsOf(host, name) : [];
  if (origins.some(({ path }) => CURRIED.test(path))) return undefined;
  for (const origin of origins) {
    const library = installedVersion(host, origins) ?? libraryOf(origin.package);
    const sole = library ? undefined : soleExport(origin.package);
    if (sole) return sole;
    if (!library) continue;
    // As in `const { compare } = Temporal.Instant`.
    const nested = origin.owners.map((owner) => `${owner}.${origin.name}`);
    const path = nested.find((it) => byName(library.functions).has(it));
    return path === undefined ? memberOf({ library, path: "" }, origin.name) : { library, path };
  }
  return undefined;
}

/** Notes that a captured value is a library's, if it is. `isGlobal`: no module of the project declares the name. */
export function noteExport(
  ctx: Lowering,
  value: Term,
  name: string,
  symbol: ts.Symbol | undefined,
  isGlobal: boolean,
): void {
  if (value.op !== "outer" || ctx.exports.has(value.key)) return;
  const library = isGlobal ? MODELS.find(({ global }) => global === name) : undefined;
  const declaration = symbol?.declarations?.[0];
  ctx.exports.set(value.key, library ? { library, path: "" } : declaration && exportDeclared(ctx.host, declaration));
}

const STORED = CLASSES.filter(({ holds }) => holds);
const STORED_NAMES: ReadonlySet<string> = new Set(STORED.map(({ name }) => name));
const MADE = new Map(CLASSES.map((known) => [known.shape.variants[0], known]));

const declaredClass = memoize((type: ts.Type, host: Host, name: string): KnownClass | undefined => {
  const symbol = type.getSymbol();
  const libraries = symbol ? declaredOrigins(host, symbol).map((origin) => libraryOf(origin.package)) : [];
  const namespace = symbol?.declarations?.[0]?.parent.parent;
  const global = namespace && host.ts.isModuleDeclaration(namespace) ? namespace.name.text : undefined;
  return STORED.find(
    (known) =>
      known.name === name && (libraries.includes(known.library) || (global && global === known.library.global)),
  );
});

/** The type of a package that is not installed is `any`, but it keeps the name that it was imported under. */
function unresolvedClass(ctx: Lowering, alias: ts.Symbol): KnownClass | undefined {
  const [rootName = "", ...members] = ctx.host.checker.getFullyQualifiedName(alias).split(".");
  const here = realNode(ctx, ctx.terms.at.node).getSourceFile();
  const elsewhere = STORED_NAMES.has(alias.name) ? ctx.host.program.getSourceFiles() : [];
  const importIn = (file: ts.SourceFile): Import | undefined => importsIn(file, ctx.ts).get(rootName);
  const file = importIn(here) ? here : elsewhere.find((it) => !it.isDeclarationFile && importIn(it));
  const imported = file && importIn(file);
  const library = imported ? libraryOf(packageOf(imported.specifier)) : MODELS.find((it) => it.global === rootName);
  const name = members.length === 0 ? imported?.name : alias.name;
  const own = STORED.filter((known) => known.library === library);
  return own.find((known) => known.name === name || (name === "default" && library?.selfNames?.includes(known.name)));
}

function classOfVariant(ctx: Lowering, variant: Variant): KnownClass | undefined {
  if (variant.kind === "any") return variant.type?.aliasSymbol && unresolvedClass(ctx, variant.type.aliasSymbol);
  if (variant.kind !== "object") return undefined;
  if (!variant.type) return MADE.get(variant);
  return STORED_NAMES.has(variant.name) ? declaredClass(variant.type, ctx.host, variant.name) : undefined;
}

/** The branches that may give an object: not the `x` of `x && dayjs(x)`, nor a `null`. */
export function isObjectBranch(cond: Term, branch: Term): boolean {
  const [test, , no] = partsOfCond(cond);
  const isFalsy = branch.op === "const" ? !branch.value : branch === no && no.key === test.key;
  return !isFalsy && branch.op !== "abort";
}

/** The class of which this value is an instance, whenever it is not missing. */
export function classOf(ctx: Lowering, term: Term): KnownClass | undefined {
  const { variants } = term.shape;
  let known: KnownClass | undefined;
  for (const variant of variants) known ??= classOfVariant(ctx, variant);
  if (!known) return undefined;
  if (variants.every((variant) => kindOf(variant) === "missing" || classOfVariant(ctx, variant) === known))
    return known;
  if (term.op === "assume") return classOf(ctx, argOf(term, 0));
  const branches = branchesOf(term).filter((branch) => isObjectBranch(term, branch));
  return branches.length > 0 && branches.every((branch) => classOf(ctx, branch) === known) ? known : undefined;
}

const importedClasses = memoize((file: ts.SourceFile, { ts }: Host): KnownClass[] => {
  const libraries = [...importsIn(file, ts).values()].map(({ specifier }) => libraryOf(packageOf(specifier)));
  return STORED.filter(({ library }) => libraries.includes(library));
});

/** For a value with no type: the one class with this method among the libraries that the file imports. */
export function importedClassWith(ctx: Lowering, method: string): KnownClass | undefined {
  const file = realNode(ctx, ctx.terms.at.node).getSourceFile();
  const [only, other] = importedClasses(file, ctx.host).filter(({ methods }) => byName(methods).has(method));
  return other ? undefined : only;
}
