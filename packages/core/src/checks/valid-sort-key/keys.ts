// Checks that each key of an order keeps the order of what it stands for, following stored keys to where they were made.
import type ts from "typescript";
import { makerOfField } from "../../evidence/made/makers.ts";
import { ELEMENT, type Path } from "../../flow/backward/trail.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { mayBe, withoutMissing } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ITEM_SLOT, slotsDenoted } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { reachable, rewrite, swapOperands } from "../../ir/walk.ts";
import { distinct } from "../../lists.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { lowerMaker } from "../../lower/made-keys.ts";
import { memoize } from "../../memo.ts";
import { keyName } from "../../report/names.ts";
import { lastName } from "../../syntax/nodes.ts";
import { datePartIn } from "./date-parts.ts";
import { displayKeyIn, type KeyInUse } from "./display-keys.ts";
import { firstCharacterIn, thirdValueIn, zeroAsMissingIn } from "./lossy-keys.ts";
import { staleTableIn, zeroRankIn } from "./ranks.ts";
import type { OwnFault } from "./rule.ts";

/** Following a key back costs more than all the other checks, and finds nothing in a file that formats nothing. */
const formatsValues = memoize((file: ts.SourceFile) =>
  /[fF]ormat|\bto(Fixed|Precision|Locale(Date|Time)?String|(Date|UTC)?String)\b|\bString\b|\$\{|["'] ?\+|\+ ?["']/.test(
    file.text,
  ),
);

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
  if (!(mayBe(field.shape, "string") || mayBe(field.shape, "any")) || !formatsValues(list.getSourceFile())) return [];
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
export function wrongKeyIn(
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
