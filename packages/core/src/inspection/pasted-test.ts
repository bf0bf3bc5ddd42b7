// Writes a test that puts a comparator to the run-time checker, for the user to paste and give real items.
import type ts from "typescript";
import type { Comparator } from "../checks/check.ts";
import { takesOrder } from "../consumers.ts";
import { ITEM_NAMES } from "../report/witness.ts";
import type { NamedValue, Witness } from "../results.ts";
import { isInstanceMember } from "../syntax/nodes.ts";

const IMPORT = 'import { assertComparator } from "eslint-plugin-comparator-contract/runtime";';

/** Source text, with its later lines moved left by as much as its first line was indented. */
function dedented(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))?.[0] ?? "";
  return node.getText().replaceAll(/\r?\n/g, "\n").replaceAll(`\n${indent}`, "\n");
}

function comparatorSource({ host: { ts }, site }: Comparator): string {
  const { comparator, receiverIsOperand } = site;
  const holder =
    ts.isFunctionDeclaration(comparator) || ts.isMethodDeclaration(comparator) ? comparator : comparator.parent;
  const isNamed = holder === comparator || ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
  const name = isNamed ? ts.getNameOfDeclaration(holder as ts.Declaration)?.getText() : undefined;
  if (name === undefined) return dedented(comparator);
  if (receiverIsOperand) return `(a, b) => a${name.startsWith("[") ? "" : "."}${name}(b)`;
  if (!ts.isClassElement(holder) && !ts.isMethodDeclaration(holder)) return name;
  const owner = ts.getNameOfDeclaration(
    (ts.isClassLike(holder.parent) ? holder.parent : holder.parent.parent) as ts.Declaration,
  );
  const receiver = isInstanceMember(ts, holder)
    ? `new ${owner?.getText() ?? "Owner"}()`
    : (owner?.getText() ?? "owner");
  return `(a, b) => ${receiver}.${name}(a, b)`;
}

/** An example lists only the fields that were read, so an instance of a class is built around them. */
function itemSource({ host: { ts }, lowered }: Comparator, { source }: NamedValue): string {
  const symbol = lowered.operands[0].shape.variants[0]?.type?.getSymbol();
  const isInstance = symbol !== undefined && symbol.flags & ts.SymbolFlags.Class && source.startsWith("{");
  return isInstance ? `Object.assign(Object.create(${symbol.name}.prototype), ${source})` : source;
}

function itemLines(comparator: Comparator, witness: Witness | undefined): string[] {
  if (!witness) return ["const items = []; // Put real items here."];
  const given = witness.given.map(({ name, source }) =>
    /^[\w$]+$/.test(name) && !ITEM_NAMES.some((item) => item === name)
      ? `const ${name} = ${source};`
      : `// With ${name} = ${source}.`,
  );
  // The checker never compares an item with itself.
  const items = witness.items.length === 1 ? [...witness.items, ...witness.items] : witness.items;
  return [...given, `const items = [${items.map((item) => itemSource(comparator, item)).join(", ")}];`];
}

/** Nothing for a function that is not an order on two items of one kind. */
export function pastedTest(comparator: Comparator, witness: Witness | undefined): string | undefined {
  const { protocol } = comparator.site.consumer;
  if (!takesOrder(comparator.site.consumer) || protocol === "two-types") return undefined;
  const source = comparatorSource(comparator);
  const compare =
    protocol === "less-than"
      ? [`const less = ${source};`, "const compare = (a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0);"]
      : [`const compare = ${source};`];
  const equality = witness?.calls.find(({ call }) => !call.startsWith("compare("))?.call;
  const options = equality ? `, { equals: (a, b) => ${equality} }` : "";
  const isOwnName = source === "compare";
  const body = [
    ...itemLines(comparator, witness),
    ...(isOwnName ? [] : compare),
    `assertComparator(compare, items${options});`,
  ];
  const indented = body.map((line) => `  ${line.replaceAll("\n", "\n  ")}`);
  return [IMPORT, "", 'test("the order is consistent", () => {', ...indented, "});"].join("\n");
}
