// Checks that each key of an order keeps the order of what it stands for, following stored keys to where they were made.
import type ts from "typescript";
import { makerOfField } from "../../evidence/made/makers.ts";
import { mayBe } from "../../ir/shape.ts";
import { DYNAMIC_STEP, ITEM_SLOT, slotsDenoted } from "../../ir/slots.ts";
import { argOf, type Term } from "../../ir/term.ts";
import { rewrite, swapOperands } from "../../ir/walk.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { lowerMaker } from "../../lower/made-keys.ts";
import { memoize } from "../../memo.ts";
import { keyName } from "../../report/names.ts";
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

/** The key as it would be if the expression that made its field were written in the comparator. */
function asMade(lowered: LoweredSite, list: ts.Expression, use: KeyInUse): KeyInUse | undefined {
  const { host, terms } = lowered;
  const field = storedPart(use.key);
  const [root, ...path] = field ? (slotsDenoted(field)[0]?.split(".") ?? []) : [];
  if (!field || root !== ITEM_SLOT || path.includes(DYNAMIC_STEP)) return undefined;
  if (!(mayBe(field.shape, "string") || mayBe(field.shape, "any")) || !formatsValues(list.getSourceFile()))
    return undefined;
  const maker = makerOfField(host, list, path);
  const made = maker && lowerMaker(lowered, maker);
  if (!made) return undefined;
  const mirrored = swapOperands(terms, made);
  const substituted = (term: Term): Term =>
    rewrite(terms, term, ({ key }) => (key === field.key ? made : key === field.mirror ? mirrored : undefined));
  const { weighing } = use;
  return {
    ...use,
    key: substituted(use.key),
    weighing: weighing && { comparison: substituted(weighing.comparison), root: substituted(weighing.root) },
    storedIn: field.op === "item" || field.name === "0" ? "The key" : keyName(field),
  };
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
    const made = (): KeyInUse | undefined => (list && index === 0 ? asMade(lowered, list, use) : undefined);
    const inText = (it: KeyInUse | undefined): OwnFault | undefined => it && displayKeyIn(host, evidence.policy, it);
    const fault =
      (isText ? (inText(use) ?? inText(made())) : undefined) ??
      zeroRankIn(host, use) ??
      staleTableIn(use) ??
      thirdValueIn(host, use) ??
      zeroAsMissingIn(evidence, use);
    if (fault) return fault;
  }
  return datePartIn(keys) ?? firstCharacterIn(evidence.policy, keys);
}
