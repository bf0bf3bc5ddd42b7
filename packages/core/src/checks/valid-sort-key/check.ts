// Finds a key that sorts differently from the value that it stands for.
import type ts from "typescript";
import { makerOfField } from "../../evidence/made/producers.ts";
import { takesAnyOrder } from "../../evidence/results/equality-tests.ts";
import type { ShapeReader } from "../../evidence/types/shape-reader.ts";
import { ELEMENT, type Path } from "../../flow/backward/trail.ts";
import { functionBehind } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host } from "../../host.ts";
import { keyComparisonsIn } from "../../ir/keys.ts";
import { ANY, isOnly, mayBe, withoutMissing } from "../../ir/shape.ts";
import { argOf, atNode, FIRST, type Term } from "../../ir/term.ts";
import {
  CAPTURED_SLOT,
  DYNAMIC_STEP,
  ITEM_SLOT,
  reachable,
  rewrite,
  slotsDenoted,
  slotsUsed,
  swapOperands,
  withoutAssumptions,
} from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { lowerColumnKeys, lowerKey, lowerMaker } from "../../lower/sort-keys.ts";
import { distinct } from "../../memo.ts";
import { atUse, whereKeyIsChosen } from "../../report/blame.ts";
import { keyName } from "../../report/names.ts";
import type { ColumnKeySite, ComparatorSite } from "../../sites/site.ts";
import { contains, lastName } from "../../syntax/nodes.ts";
import type { Check, SortingCall } from "../check.ts";
import { copiedOrderAt } from "./copied-orders.ts";
import { displayKeyIn, type KeyInUse } from "./display-keys.ts";
import { firstCharacterIn, thirdValueIn, zeroAsMissingIn } from "./lossy-keys.ts";
import { staleTableIn, unlistedIn, zeroRankIn } from "./ranks.ts";
import { asBoolean, nullishFallbacks, numericCollation, underlyingValues } from "./repairs.ts";
import type { OwnFault } from "./rule.ts";

function partRead(key: Term): string | undefined {
  return key.op === "builtin" ? /^date\.get(?:UTC)?(\w+)$/.exec(key.name)?.[1] : undefined;
}

function wrongPart(
  part: string,
  date: string,
  before: readonly unknown[],
  after: readonly unknown[],
): Record<string, string> | undefined {
  const isAlone = before.length === 0 && after.every((other) => other === part);
  if (part === "Milliseconds" && isAlone)
    return { cause: `Only the milliseconds of ${date} are compared`, later: "10:00:01.100", earlier: "10:00:00.900" };
  if (part === "Seconds" && isAlone)
    return { cause: `Only the seconds of ${date} are compared`, later: "10:01:05", earlier: "10:00:30" };
  if (part === "Day" && before.includes("Month") && ![...before, ...after].includes("Date"))
    return {
      cause: `After the month comes the weekday of ${date}, not its day`,
      later: "Monday the 6th",
      earlier: "Friday the 3rd",
    };
  if (part === "Date" && before.length === 0 && after.includes("Month"))
    return { cause: `The day of ${date} is compared before its month`, later: "1 February", earlier: "31 January" };
  if (part === "Month" && before.length === 0 && after.includes("FullYear"))
    return { cause: `The month of ${date} is compared before its year`, later: "January 2025", earlier: "May 2024" };
  return undefined;
}

/** `keys` are all those of one order, the weightiest first. */
function datePartIn(keys: readonly KeyInUse[]): OwnFault | undefined {
  for (const [index, { key, at, weighing }] of keys.entries()) {
    const part = partRead(key);
    if (part === undefined) continue;
    const date = withoutAssumptions(argOf(key, 0));
    const slots = slotsUsed(date);
    const partsIn = (others: readonly KeyInUse[]): unknown[] =>
      others
        .filter((other) => other.key.key !== key.key && [...slotsUsed(other.key)].some((slot) => slots.has(slot)))
        .map((other) => partRead(other.key));
    const data = wrongPart(part, keyName(date), partsIn(keys.slice(0, index)), partsIn(keys.slice(index + 1)));
    const stands = part === "Seconds" || part === "Milliseconds" ? { stands: { key, value: date } } : {};
    if (data) return { messageId: "datePart", data, at, term: weighing?.comparison, ...stands };
  }
  return undefined;
}

/** The field in `row.day.toLowerCase()` or `row.day ?? ""`. */
function storedPart(key: Term): Term | undefined {
  if (key.op === "get" || key.op === "item") return key;
  if (key.op === "cond") return key.args.slice(1).map(storedPart).find(Boolean);
  return key.op === "assume" || /^(String|text\.to\w+Case)$/.test(key.name) ? storedPart(argOf(key, 0)) : undefined;
}

/** The fields that `row[column]` may read, but for those that the comparator names and so may treat apart. */
function columnsOf(
  { host, evidence }: LoweredSite,
  list: ts.Expression,
  column: Term,
  root: Term | undefined,
): string[] {
  const { ts } = host;
  if (evidence.policy.holds("shown-columns-sort-apart")) return [];
  const rows = sourcesOf(host, list, { path: [ELEMENT] }).map(({ node }) => node);
  const names = rows
    .filter(ts.isObjectLiteralExpression)
    .flatMap((row) => row.properties.flatMap(({ name }) => lastName(ts, name) ?? []));
  const mayBeChosen = (name: string): boolean =>
    withoutMissing(column.shape).variants.some((it) => it.kind !== "literal" || it.value === name);
  const named = (root ? reachable(root) : []).map(({ value }) => value);
  return distinct(names).filter((name) => mayBeChosen(name) && !named.includes(name));
}

/** The key as it would be if the expression that made its field were written in the comparator. One for each column. */
function asMade(lowered: LoweredSite, list: ts.Expression, use: KeyInUse): KeyInUse[] {
  const field = storedPart(use.key);
  const [root, ...path] = field ? (slotsDenoted(field)[0]?.split(".") ?? []) : [];
  if (!field || root !== ITEM_SLOT) return [];
  if (!mayBe(field.shape, "string") && !mayBe(field.shape, "any")) return [];
  if (!path.includes(DYNAMIC_STEP)) {
    const storedIn = field.op === "item" || field.name === "0" ? "The key" : keyName(field);
    return withMaker(lowered, list, { ...use, storedIn }, field, path);
  }
  return (path.length === 1 ? columnsOf(lowered, list, argOf(field, 1), use.weighing?.root) : []).flatMap((name) =>
    withMaker(lowered, list, { ...use, storedIn: `The column \`${name}\`` }, field, [name]),
  );
}

function withMaker(lowered: LoweredSite, list: ts.Expression, use: KeyInUse, field: Term, path: Path): KeyInUse[] {
  const { host, terms } = lowered;
  const maker = makerOfField(host, list, path);
  const made = maker && lowerMaker(lowered, maker);
  if (!made) return [];
  const mirrored = swapOperands(terms, made);
  const substituted = (term: Term): Term =>
    rewrite(terms, term, ({ key }) => (key === field.key ? made : key === field.mirror ? mirrored : undefined));
  const { weighing } = use;
  return [
    {
      ...use,
      key: substituted(use.key),
      weighing: weighing && { comparison: substituted(weighing.comparison), root: substituted(weighing.root) },
    },
  ];
}

/** `keys` are those of one order, the weightiest first. */
function wrongKeyIn(
  lowered: LoweredSite,
  list: ts.Expression | undefined,
  keys: readonly KeyInUse[],
): OwnFault | undefined {
  const { host, evidence } = lowered;
  for (const [index, use] of keys.entries()) {
    // Subtraction turns text back into a number.
    const isText = use.weighing?.comparison.name !== "-";
    // An earlier key may be the very value that a stored text was made from.
    const made = (): KeyInUse[] => (list && index === 0 ? asMade(lowered, list, use) : []);
    const inText = (it: KeyInUse): OwnFault | undefined => displayKeyIn(host, evidence.policy, it);
    const fault =
      (isText ? (inText(use) ?? made().map(inText).find(Boolean)) : undefined) ??
      zeroRankIn(host, use) ??
      staleTableIn(use) ??
      thirdValueIn(host, use) ??
      zeroAsMissingIn(evidence, use);
    if (fault) return fault;
  }
  return datePartIn(keys) ?? firstCharacterIn(evidence.policy, keys);
}

function keyFaultIn(host: Host, site: ComparatorSite, lowered: LoweredSite, root: Term): OwnFault | undefined {
  const comparisons = keyComparisonsIn(root);
  const keys = comparisons.map(({ key, term }): KeyInUse => {
    // A comparator of plain values may suit its other users.
    const isOfValues = !reachable(key).some(({ op }) => op === "get");
    return { key, at: isOfValues ? atUse(term.at) : whereKeyIsChosen(term), weighing: { comparison: term, root } };
  });
  const rising = keys.filter((_, index) => comparisons[index]?.isForward && comparisons[index].by === "difference");
  const fault =
    wrongKeyIn(lowered, site.items, keys) ??
    rising.map((use) => unlistedIn(lowered, use)).find(Boolean) ??
    copiedOrderAt(host, lowered.evidence.policy, site.comparator);
  // A set or a search needs only some fixed order.
  const isForLookUp = site.consumer.kind === "collection" || site.consumer.kind === "search";
  return fault && !isForLookUp && !takesAnyOrder(host, site.handover) ? fault : undefined;
}

/** `orderBy(rows, column)`, where a variable names the field. */
function chosenColumn({ host, terms, shapes }: LoweredSite, key: ts.Expression): Term[] | undefined {
  const shape = shapes.ofNode(key);
  const isName = isOnly(shape, "string") || (mayBe(shape, "any") && !functionBehind(host, key));
  if (!isName || host.ts.isStringLiteralLike(key)) return undefined;
  const column = terms.make("outer", CAPTURED_SLOT, [], shape);
  return [terms.make("get", DYNAMIC_STEP, [terms.item(FIRST, ANY), column], ANY)];
}

function wrongKeyAt({ host, shapes, sorting }: SortingCall): OwnFault | undefined {
  const { call, list, library, comparator, directions } = sorting;
  const isByDefault = library === undefined && !comparator;
  for (const [index, key] of (isByDefault ? [undefined] : sorting.keys).entries()) {
    const { lowered, node, parts } = lowerKey(host, shapes, sorting, key);
    const uses = (key && parts.every(({ op }) => op === "opaque") ? (chosenColumn(lowered, key) ?? parts) : parts).map(
      (term): KeyInUse => ({ key: term, at: atNode(node) }),
    );
    const isRising = directions.length === 0;
    const fault =
      wrongKeyIn(lowered, index === 0 ? list : undefined, uses) ??
      (isRising ? uses.map((use) => unlistedIn(lowered, use)).find(Boolean) : undefined) ??
      copiedOrderAt(host, lowered.evidence.policy, node);
    // Each key is judged alone, so one part of a date or text may have others beside it.
    if (/^(datePart|firstCharacter)$/.test(fault?.messageId ?? "") && sorting.keys.length > 1) continue;
    // Numbers in a sort with no comparator are for `require-comparator` to judge.
    if (isByDefault && fault?.messageId === "numberText") continue;
    if (fault) return takesAnyOrder(host, call) ? undefined : fault;
  }
  return undefined;
}

function wrongColumnKeyAt(host: Host, shapes: ShapeReader, site: ColumnKeySite): OwnFault | undefined {
  const { lowered, node, parts } = lowerColumnKeys(host, shapes, site);
  const placeOf = ({ at }: Term): ts.Node => (contains(node, at.node) ? at.node : node);
  return parts.map((key) => wrongKeyIn(lowered, undefined, [{ key, at: atNode(placeOf(key)) }])).find(Boolean);
}

export const check: Check<OwnFault> = {
  inMeaning: ({ host, site, lowered, reading }) => keyFaultIn(host, site, lowered, reading.result),
  atSorting: wrongKeyAt,
  atSite: (host, shapes, site) => (site.kind === "column-key" ? wrongColumnKeyAt(host, shapes, site) : undefined),
  repairs({ host, node, result }, fault) {
    switch (fault.messageId) {
      case "numberText":
      case "dateText":
      case "datePart":
        return underlyingValues(host, fault, node, result);
      case "thirdValue":
        return asBoolean(host, node);
      case "zeroRank":
      case "zeroAsMissing":
        return nullishFallbacks(host, fault);
      case "versionText":
        return numericCollation(host, fault, node);
      default:
        return [];
    }
  },
};
