// Finds a number, a date or a version that is ordered by its text.
import type ts from "typescript";
import { makerOfField } from "../../evidence/made/producers.ts";
import { ELEMENT, type Path } from "../../flow/backward/trail.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { baseOfKey, collationOptions, fieldsOf, layersOfKey } from "../../ir/keys.ts";
import { isOfLiterals, isOnly, literalsIn, mayBeText } from "../../ir/shape.ts";
import { childSlot, DYNAMIC_STEP, ITEM_SLOT, slotsDenoted } from "../../ir/slots.ts";
import { argOf, branchesOf, isOneSided, type Term } from "../../ir/term.ts";
import { reachable, rewrite, swapOperands, withoutAssumptions } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { lowerMaker } from "../../lower/sort-keys.ts";
import { distinct, firstOf } from "../../memo.ts";
import { keyName } from "../../report/names.ts";
import { membersOf } from "../../syntax/nodes.ts";
import { backwardPair, type BackwardPair, type TextComparison, underlyingOf } from "./backward-pairs.ts";
import { mayBeLongVersion, readsWellAsText } from "./names.ts";
import type { Detector } from "./rule.ts";

/** A key, and how it is weighed. Without a `weighing` it is compared with `<`, as a key function's result is. */
interface Text {
  readonly key: Term;
  readonly weighing: TextComparison | undefined;
  /** The field that holds the key, if it was made before the sort. */
  readonly storedIn?: string;
}

const MAX_LAYERS = 12;

/** Only the first part of a joined text is sure to decide. A later one counts when those before it tie. */
function pairIn({ host, evidence }: LoweredSite, { key, weighing }: Text): BackwardPair | undefined {
  for (const text of layersOfKey(key).slice(0, MAX_LAYERS)) {
    if (!mayBeText(text.shape)) break;
    const source = underlyingOf(host, text);
    if (source?.kind === "number" && readsWellAsText(evidence.policy, source.term)) break;
    if (source) return backwardPair(host, text, source, weighing);
    // Beside a constant, the text is for every value that is there. In `name || String(count)` it is a last resort.
    if (text.op === "cond" && branchesOf(text).every(isOneSided)) break;
  }
  return undefined;
}

/** The fields that `row[column]` may read, but for those that the comparator names and so may treat apart. */
function columnsOf({ host, evidence }: LoweredSite, list: ts.Expression, column: Term, sign?: Term): string[] {
  const { ts } = host;
  if (evidence.policy.holds("shown-columns-sort-apart")) return [];
  const rows = sourcesOf(host, list, { path: [ELEMENT] }).filter(({ node }) => ts.isObjectLiteralExpression(node));
  const names = rows.flatMap(({ node }) => [...membersOf(ts, node).keys()]).filter((name) => name !== undefined);
  const mayBeChosen = (name: string): boolean => !isOfLiterals(column.shape) || literalsIn(column.shape).includes(name);
  const named = (sign ? reachable(sign) : []).map(({ value }) => value);
  return distinct(names).filter((name) => mayBeChosen(name) && !named.includes(name));
}

/** The key as it would be if the expression that made its field were written in the comparator. One for each column. */
function asMade(lowered: LoweredSite, list: ts.Expression, { key, weighing }: Text): Text[] {
  const { host, terms } = lowered;
  const field = baseOfKey(key);
  if (!mayBeText(field.shape)) return [];
  const madeAt = (path: Path, storedIn: string): Text[] => {
    const maker = makerOfField(host, list, path);
    const made = maker && lowerMaker(lowered, maker);
    if (!made) return [];
    const mirrored = swapOperands(terms, made);
    const filled = (term: Term): Term =>
      rewrite(terms, term, (it) => (it.key === field.key ? made : it.key === field.mirror ? mirrored : undefined));
    const weighed = weighing && { comparison: filled(weighing.comparison), root: filled(weighing.root) };
    return [{ key: filled(key), weighing: weighed, storedIn }];
  };
  const path = fieldsOf(field);
  if (path) return madeAt(path, field.op === "item" || field.name === "0" ? "The key" : keyName(field));
  const isColumn = slotsDenoted(field).includes(childSlot(ITEM_SLOT, DYNAMIC_STEP));
  const columns = isColumn ? columnsOf(lowered, list, argOf(field, 1), weighing?.root) : [];
  return columns.flatMap((name) => madeAt([name], `The column \`${name}\``));
}

function faultIn(lowered: LoweredSite, text: Text): ReturnType<Detector> {
  const { key, weighing, storedIn } = text;
  const term = weighing?.comparison;
  const pair = pairIn(lowered, text);
  if (pair) {
    const { source, greater, lesser } = pair;
    const value = keyName(source.term);
    const cause = storedIn ? `${storedIn} holds ${value} as text` : `${value.replace(/^e/, "E")} is compared as text`;
    const stands = storedIn ? {} : { stands: { key, value: source.term } };
    return { messageId: `${source.kind}Text`, data: { cause, greater, lesser }, term, ...stands };
  }
  const field = withoutAssumptions(key);
  const options = collationOptions(term);
  const isByLetter = options ? !options.numeric : isOnly(field.shape, "string");
  return isByLetter && mayBeLongVersion(lowered.evidence.policy, field)
    ? { messageId: "versionText", data: { key: keyName(field) }, term }
    : undefined;
}

export const displayKeyIn: Detector = (use, { keys, list, sign }) => {
  const { lowered, key, by, comparison } = use;
  // Subtraction turns text back into a number.
  if (by === "difference") return undefined;
  const text = { key, weighing: comparison && sign && { comparison, root: sign } };
  // An earlier key may be the very value that a stored text was made from.
  const made = (): Text[] => (list && use === keys[0] ? asMade(lowered, list, text) : []);
  const fault = faultIn(lowered, text) ?? firstOf(made(), (it) => faultIn(lowered, it));
  // Numbers in a sort with no comparator are for `require-comparator` to judge.
  return by === "text" && fault?.messageId === "numberText" ? undefined : fault;
};
