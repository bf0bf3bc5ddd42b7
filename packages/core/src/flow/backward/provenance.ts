// Which package, file or class a function comes from.
import type ts from "typescript";
import { type ConsumerEntry, listOf } from "../../consumers.ts";
import type { Host, TypeScript } from "../../host.ts";
import { symbolOf } from "../../syntax/bindings.ts";
import {
  exportedNames,
  type Import,
  importedValue,
  importOf,
  moduleName,
  packageOf,
  withoutExtension,
} from "../../syntax/imports.ts";
import { isMemberAccess, lastName, unwrap } from "../../syntax/nodes.ts";
import { isBuiltIn, presentMembers, typeAt } from "../../syntax/types.ts";
import { fieldTakenBy } from "../access-paths.ts";
import { definitionOf } from "../definitions.ts";
import { valueOf } from "../names.ts";

/** One account of where a class, function or property comes from: by its declaration, or by how it is imported. */
export interface Provenance {
  readonly name: string;
  /** The classes, namespaces and modules that it is a member of. */
  readonly owners: readonly string[];
  readonly package: string | undefined;
  /** The declaring file, or the import's specifier. */
  readonly path: string;
}

/** Enough for any real chain of aliases, and an end to circular ones. */
const MAX_STEPS = 12;

function importOrigins(imported: Import): Provenance[] {
  const { specifier } = imported;
  const owners = exportedNames({ specifier, name: "default" });
  return exportedNames(imported).map((name) => ({ name, owners, package: packageOf(specifier), path: specifier }));
}

function declaringPackage(ts: TypeScript, declaration: ts.Node): string | undefined {
  const ambient = ts.findAncestor(declaration, (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name));
  const ambientName = ambient && packageOf((ambient as ts.ModuleDeclaration).name.text);
  if (ambientName !== undefined) return ambientName;
  const [, ...installed] = declaration.getSourceFile().fileName.split(/(?:^|\/)node_modules\//);
  const name = packageOf(installed.at(-1) ?? "");
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

export function declaredOrigins(host: Host, symbol: ts.Symbol): Provenance[] {
  const { ts } = host;
  return (symbol.declarations ?? []).flatMap((declaration) => {
    if (isBuiltIn(host, declaration)) return [];
    const path = declaration.getSourceFile().fileName;
    const container = ts.findAncestor(declaration.parent, (node) => (node as ts.NamedDeclaration).name !== undefined);
    const owners = [lastName(ts, (container as ts.NamedDeclaration | undefined)?.name) ?? moduleName(path)];
    const names = new Set([lastName(ts, ts.getNameOfDeclaration(declaration)) ?? symbol.name, symbol.name]);
    const pkg = declaringPackage(ts, declaration);
    // Most files of a package have a default export, and only the package's own is meant by that name.
    if (pkg !== undefined) names.delete("default");
    return [...names].map((name) => ({ name, owners, package: pkg, path }));
  });
}

function symbolOrigins(host: Host, symbol: ts.Symbol | undefined, steps: number): Provenance[] {
  const { ts, checker } = host;
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration || steps > MAX_STEPS) return [];
  const imported = importOf(ts, declaration);
  const origins = imported ? importOrigins(imported) : [];
  if (symbol.flags & ts.SymbolFlags.Alias) {
    const target = symbolOrigins(host, checker.getImmediateAliasedSymbol(symbol), steps + 1);
    if (imported?.name !== "default" || target.length > 0) return [...origins, ...target];
    // Nothing else says what an unresolved default import is called.
    return [...origins, ...origins.map((origin) => ({ ...origin, name: symbol.name }))];
  }
  origins.push(...aliasOrigins(host, symbol, declaration, steps + 1));
  return imported ? origins : [...origins, ...declaredOrigins(host, symbol)];
}

/** For `const Bag = OrderedSet`, `{ OrderedSet }` and `const { OrderedSet: Bag } = sdsl`. */
function aliasOrigins(host: Host, symbol: ts.Symbol, declaration: ts.Node, steps: number): Provenance[] {
  const { ts, checker } = host;
  if (!ts.isBindingElement(declaration)) {
    const value = definitionOf(host, symbol);
    return value && ts.isExpression(value) ? originsOf(host, value, steps) : [];
  }
  const [source, name] = [declaration.parent.parent.initializer, fieldTakenBy(ts, declaration)];
  return source && name ? memberOrigins(host, source, name, typeAt(checker, source).getProperty(name), steps) : [];
}

/** The names of a value's class and of the classes that it extends. */
function classNames(host: Host, type: ts.Type, steps = 0): string[] {
  return presentMembers(host, type).flatMap((member) => {
    const symbol = member.getSymbol();
    if (!symbol || steps > MAX_STEPS) return [];
    const bases = host.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
    return [symbol.name, ...bases.flatMap((base) => classNames(host, base, steps + 1))];
  });
}

function memberOrigins(
  host: Host,
  receiver: ts.Expression,
  name: string,
  member: ts.Symbol | undefined,
  steps: number,
): Provenance[] {
  const { ts, checker } = host;
  const instance = valueOf(host, receiver);
  // Immutable's `List(items)` makes an instance without `new`.
  const isFactoryCall = ts.isCallExpression(instance) && /^[A-Z][a-z]/.test(lastName(ts, instance.expression) ?? "");
  const owners = originsOf(
    host,
    ts.isNewExpression(instance) || isFactoryCall ? instance.expression : receiver,
    steps + 1,
  );
  const byImport = owners.map((owner) => ({ ...owner, name, owners: [owner.name] }));
  if (!member?.declarations?.length) return name === "default" ? owners : byImport;

  const ownerNames = [...owners.map((owner) => owner.name), ...classNames(host, typeAt(checker, receiver))];
  const declared = symbolOrigins(host, member, steps + 1).map((origin) => ({
    ...origin,
    owners: [...origin.owners, ...ownerNames],
  }));
  // A workspace package is not under node_modules, so only the import tells its name.
  const isInWorkspace = declared.length > 0 && declared.every((origin) => origin.package === undefined);
  return isInWorkspace ? [...byImport, ...declared] : declared;
}

export function originsOf(host: Host, expression: ts.Expression, steps = 0): Provenance[] {
  const { ts } = host;
  const node = unwrap(ts, expression);
  if (steps > MAX_STEPS) return [];
  if (ts.isExpressionWithTypeArguments(node)) return originsOf(host, node.expression, steps);
  const imported = importedValue(ts, node);
  if (imported) return importOrigins(imported);
  if (ts.isIdentifier(node)) return symbolOrigins(host, symbolOf(host, node), steps);
  const name = lastName(ts, node);
  if (!isMemberAccess(ts, node) || name === undefined) return [];
  return memberOrigins(host, node.expression, name, symbolOf(host, node), steps);
}

function isInFile(origin: Provenance, file: string): boolean {
  const parts = (path: string): string[] =>
    withoutExtension(path.replaceAll("\\", "/"))
      .replace(/\/index$/, "")
      .split("/")
      .filter((part) => !/^[.@~#]*$/.test(part))
      .reverse();
  const actual = parts(origin.path);
  // An import's specifier may hold only the end of the path.
  return actual.length > 0 && parts(file).every((part, index) => part === (actual[index] ?? part));
}

export function isFrom(origin: Provenance, entry: ConsumerEntry): boolean {
  if (entry.file !== undefined && !isInFile(origin, entry.file)) return false;
  return entry.package === undefined || listOf(entry.package).some((name) => name === origin.package);
}

/** The first of an entry's names that fits: `Heap.from` itself, or for a property the name of its owner. */
export function nameMatching(
  entry: ConsumerEntry,
  origins: readonly Provenance[],
  property?: string,
): string | undefined {
  const fitting = origins.filter((origin) => isFrom(origin, entry));
  return listOf(entry.name).find((qualified) => {
    const [name, owner] = property === undefined ? qualified.split(".").reverse() : [property, qualified];
    return fitting.some((it) => it.name === name && (owner === undefined || it.owners.includes(owner)));
  });
}
