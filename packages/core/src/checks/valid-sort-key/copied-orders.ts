// Finds a column or mode whose comparator is a copy of its neighbour's, and reads the neighbour's field.
import type ts from "typescript";
import { isSameExpression } from "../../flow/access-paths.ts";
import type { TypeScript } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { isFunctionLiteral, lastName } from "../../syntax/nodes.ts";
import { namesWrittenIn, wordsOf } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

const LABELS = /^(dataIndex|accessor(Key)?|field|key|id|value|name)$/;

/** The name that a case, a member of a table or a column is chosen by. */
function labelOf(ts: TypeScript, entry: ts.Node): string | undefined {
  if (ts.isCaseClause(entry)) return lastName(ts, entry.expression);
  if (ts.isObjectLiteralElement(entry)) return lastName(ts, entry.name);
  const members = ts.isObjectLiteralExpression(entry) ? entry.properties.filter(ts.isPropertyAssignment) : [];
  return lastName(ts, members.find(({ name }) => LABELS.test(lastName(ts, name) ?? ""))?.initializer);
}

const isEntry = (ts: TypeScript, { parent }: ts.Node): boolean =>
  ts.isCaseBlock(parent) || ts.isObjectLiteralExpression(parent) || ts.isArrayLiteralExpression(parent);

/** `written` is a comparator or a key function. */
export function copiedOrderAt({ host, evidence }: LoweredSite, written: ts.Node): OwnFault | undefined {
  const { ts } = host;
  if (!isFunctionLiteral(ts, written) || evidence.policy.holds("twins-are-meant")) return undefined;
  const read = wordsOf(namesWrittenIn(ts, written));
  const wordsIn = (entry: ts.Node): readonly string[] => wordsOf(labelOf(ts, entry) ?? "");
  const holdsCopy = (entry: ts.Node): boolean =>
    hasNode(ts, entry, (it) => it.kind === written.kind && isSameExpression(host, it, written));
  for (let entry: ts.Node = written; !ts.isSourceFile(entry.parent); entry = entry.parent) {
    const own = isEntry(ts, entry) ? wordsIn(entry) : [];
    if (own.length === 0) continue;
    // The code names what sets the neighbour apart, and nothing that sets this entry apart.
    // In a plain table of comparators it is enough that the neighbour comes first.
    const isOriginal = (other: ts.Node): boolean => {
      const theirs = wordsIn(other);
      const mine = own.filter((word) => !theirs.includes(word));
      const isTheirs =
        theirs.some((word) => !own.includes(word) && read.includes(word)) ||
        (entry === written.parent && other.pos < entry.pos);
      return (
        isTheirs &&
        mine.length > 0 &&
        !mine.some((word) => read.includes(word) || word === "default") &&
        holdsCopy(other)
      );
    };
    const original = ts.forEachChild(entry.parent, (other) => (isOriginal(other) ? other : undefined));
    if (!original) continue;
    const data = { own: labelOf(ts, entry) ?? "", other: labelOf(ts, original) ?? "" };
    return { messageId: "copiedOrder", data, at: atNode(written) };
  }
  return undefined;
}
