// Whether an order rests only on values from a table, which two keys may share.
import type ts from "typescript";
import { referencesOf } from "../../flow/names.ts";
import { writeAt } from "../../flow/writes.ts";
import type { Host } from "../../host.ts";
import { isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { reachable, withoutAssumptions } from "../../ir/walk.ts";
import { declarationOf, isInProgram } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { isAssignment, isFunctionLiteral, isIncrement, isInitialized, lastName } from "../../syntax/nodes.ts";
import { wordsOf } from "../../syntax/words.ts";

const NUMBERING =
  /^(?:order|ordering|ordinal|index|indexe|indice|idx|position|po|rank|ranking|sequence|seq|serial|slot|offset|id|uuid|key|preorder|postorder)s?$/;

/** `order`, `indexOf` and `positionById` number their keys, and `scoreById` does not. */
const isNumberingName = (name: string): boolean =>
  wordsOf(name.replace(/(?<=.)(?:By|For|Per|_by_|_BY_)[A-Z_a-z]*$/, "")).some((word) => NUMBERING.test(word));

/** `next++`, `table.size`, a loop's counter or the index that a callback is given. */
function isCounter(host: Host, node: ts.Node, table: string | undefined): boolean {
  const { ts } = host;
  if (isIncrement(ts, node)) return ts.isIdentifier(node.operand) || ts.isPropertyAccessExpression(node.operand);
  if (ts.isPropertyAccessExpression(node)) return node.name.text === "size" && lastName(ts, node.expression) === table;
  const isKey = ts.isElementAccessExpression(node.parent) && node.parent.argumentExpression === node;
  const declaration = ts.isIdentifier(node) && !isKey ? declarationOf(host, node) : undefined;
  if (!declaration || declaration === node.parent) return false;
  const { parent } = declaration;
  return isFunctionLiteral(ts, parent)
    ? ts.isCallExpression(parent.parent) && parent.parameters.length > 1 && parent.parameters.at(-1) === declaration
    : ts.isForStatement(parent.parent);
}

/** Whether the code that fills the table gives each key a number of its own. */
function isFilledByCounter(host: Host, table: ts.Node): boolean {
  const { ts } = host;
  const declaration = declarationOf(host, table);
  const written = referencesOf(host, table, table.getSourceFile()).flatMap((use) => {
    const { kind, call, node } = writeAt(ts, use) ?? {};
    if (kind === "sets") return call?.rest.slice(1) ?? [];
    return kind === "assigns" && node && isAssignment(ts, node) ? [node.right] : [];
  });
  const initial = declaration && isInitialized(ts, declaration) ? declaration.initializer : undefined;
  const counts = (node: ts.Node): boolean => isCounter(host, node, lastName(ts, table));
  return [...written, initial].some((value) => value && hasNode(ts, value, counts));
}

/** For `table.get(key)` or `table[key]`, where the key is an operand. */
function tableOf({ op, detail, args }: Term): Term | undefined {
  const [table, key] = args.map(withoutAssumptions);
  return (op === "get" || detail.role === "entry") && table?.sides === NEITHER && key?.op === "item"
    ? table
    : undefined;
}

export function restsOnSharedValues(host: Host, result: Term): boolean {
  const { ts } = host;
  const parts = reachable(result, (term) => (term.sides === NEITHER || tableOf(term) ? [] : term.args));
  const tables = parts.flatMap((term) => tableOf(term) ?? []);
  const mayTellApart = (term: Term): boolean =>
    isOneSided(term) &&
    !tableOf(term) &&
    (term.op === "item" || term.op === "opaque" || (term.op === "get" && isNumberingName(term.name)));
  const numbersKeys = ({ at: { node }, detail, name }: Term): boolean => {
    const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return (
      isNumberingName(lastName(ts, node) ?? detail.label ?? name) ||
      (isNamed && isInProgram(host, node) && isFilledByCounter(host, node))
    );
  };
  return tables.length > 0 && !parts.some(mayTellApart) && !tables.some(numbersKeys);
}
