// The pairs of items on which a comparator that never returns 0 does no harm.
import { readsAnywhere } from "../../flow/access-paths.ts";
import { type DirectUse, directUsesOf } from "../../flow/direct-uses.ts";
import { listCallTaking } from "../../flow/list-calls.ts";
import { mentionsNamed } from "../../flow/mentions.ts";
import type { Host } from "../../host.ts";
import { inputName, layersOfKey } from "../../ir/keys.ts";
import { EQUALITY, isEquality, weighsBoth } from "../../ir/operators.ts";
import { ITEM_PATH } from "../../ir/scenes.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { DYNAMIC_STEP, slotsDenoted } from "../../ir/slots.ts";
import { argOf, branchesOf, FIRST, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import type { TakenBranch, Trace } from "../../ir/traces.ts";
import { outOfPlace, reachable, swapOperands } from "../../ir/walk.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { parentOf } from "../../syntax/nodes.ts";
import type { AssumptionId } from "../assumptions.ts";
import type { TermSite } from "../evidence.ts";
import { slotsOfKeys } from "../items/distinct-fields.ts";
import { testedForMissing } from "../values/claims.ts";
import { isAddressName, isCategoryName, isIdName, isInTest } from "../values/names.ts";

interface HarmlessTies {
  readonly assumption: AssumptionId;
  /** Each is true for such a pair. */
  readonly tests: readonly Term[];
}

/** The field behind `a.name`, `a.name.toLowerCase()` or `a.name?.trim()`. */
function fieldBehind(key: Term): Term | undefined {
  const layers = layersOfKey(key);
  const mixes = (layer: Term): boolean =>
    layer.op === "binary" || branchesOf(layer).filter(({ op }) => op !== "const").length > 1;
  return layers.some(mixes) ? undefined : layers.find(({ op }) => op === "get" || op === "item" || op === "opaque");
}

const isTime = ({ name }: Term): boolean => name.startsWith("Date");

/** A flag or a blank that is kept as text, which any number of items may have. */
const FLAG_TEXT = /^(|true|false|yes|no|on|off|y|n|0|1)$/i;

/** `a.name === "Default"` or `a.name === current`, on a field that can hold any text. */
function isPin(test: Term): boolean {
  const key = test.args.find(isOneSided);
  const wanted = test.args.find(({ sides }) => sides === NEITHER);
  const field = key && wanted && isEquality(test) ? fieldBehind(key) : undefined;
  if (!field || !wanted || field.name === DYNAMIC_STEP) return false;
  const isUntyped = mayBe(field.shape, "any");
  const isOpen =
    isUntyped ||
    field.shape.variants.some(({ kind }) => kind === "string" || (kind === "number" && isIdName(inputName(field))));
  const isName = wanted.op !== "const" || (typeof wanted.value === "string" && !FLAG_TEXT.test(wanted.value));
  return isOpen && isName && !isCategoryName(inputName(field), !isUntyped);
}

/**
 * Whether the items tie for being equal. After `a % 2 === 0 ? -1 : …`, two different values fare as two equal ones do,
 * though the search may have tried only one.
 */
function tieForBeingEqual({ runs }: Trace): boolean {
  const path = runs[0]?.path ?? [];
  const compares = (term: Term): boolean => reachable(term).some(weighsBoth);
  const singlesOut = ({ cond, taken }: TakenBranch): boolean => {
    const test = argOf(cond, 0);
    const namesValue = (it: Term): boolean => isEquality(it) && it.args.some(({ op }) => op === "item");
    return test.op === "item"
      ? !taken
      : taken && reachable(test, ({ op, args }) => (op === "cond" ? args : [])).some(namesValue);
  };
  return (
    path.some((step) => singlesOut(step) || compares(argOf(step.cond, 0))) || runs.some(({ leaf }) => compares(leaf))
  );
}

export function harmlessTies(
  { host, terms, operands, evidence }: TermSite,
  site: ComparatorSite,
  result: Term,
  witness: Trace,
): HarmlessTies[] {
  const { kind, needsSelfTie } = site.consumer;
  // A look-up compares an item with itself, however rare its key is.
  if (needsSelfTie) return [];
  const parts = reachable(result).filter(isOneSided);
  // Two different versions or paths may still tie once they are cut into parts.
  const isCutUp = (field: Term): boolean =>
    parts.some((it) => it.op === "builtin" && it.args[0]?.key === field.key && !fieldBehind(it) && !isTime(it));
  const isName = ({ op, name, sides, shape }: Term): boolean =>
    op === "get" && sides === FIRST && !mayBe(shape, "boolean") && (isAddressName(name) || isKeyedBy(host, site, name));
  const sameName = (field: Term): Term => {
    const key = parts.find((it) => it.op === "builtin" && fieldBehind(it)?.key === field.key) ?? field;
    const isSame = outOfPlace(terms, terms.binary("===", key, swapOperands(terms, key)));
    // Any number of items may lack a name, if the comparator tests for that.
    return testedForMissing(result).includes(field.key) ? terms.and(outOfPlace(terms, field), isSame) : isSame;
  };
  const pins = parts.filter(isPin).map((pin) => outOfPlace(terms, pin));
  const areObjects = witness.items.every(({ cells }) => cells.get(ITEM_PATH)?.pick.variant.kind === "object");
  const mayBePrimitive = !areObjects && !isOnly(operands[0].shape, "object") && (kind === "sort" || kind === "heap");
  const written = slotsOfKeys(evidence.items().keys?.filter(({ isWritten }) => isWritten));
  const isWritten = (part: Term): boolean =>
    (part.op === "get" || part.op === "item") &&
    part.sides === FIRST &&
    slotsDenoted(part).some((slot) => written.includes(slot));
  return [
    { assumption: "written-rows", tests: parts.filter(isWritten).map(sameName) },
    {
      assumption: "equal-primitives",
      tests: mayBePrimitive && tieForBeingEqual(witness) ? [terms.binary("===", ...operands)] : [],
    },
    { assumption: "pinned-once", tests: pins.map((pin) => terms.and(pin, swapOperands(terms, pin))) },
    { assumption: "unique-names", tests: parts.filter((it) => isName(it) && !isCutUp(it)).map(sameName) },
    {
      assumption: "test-items-differ",
      tests: isInTest(site.comparator) ? [terms.binary("===", result, swapOperands(terms, result))] : [],
    },
  ];
}

/** `key={row.name}` in the sort's own component, or `rows.find((row) => row.name === wanted)` on the items' list. */
function isKeyedBy(host: Host, { handover, items }: ComparatorSite, field: string): boolean {
  const { ts } = host;
  const component = ts.findAncestor(handover, ({ parent }) => ts.isSourceFile(parent));
  if (!component || !items) return false;
  const isKey = (use: DirectUse): boolean => {
    if (use.kind !== "operand") return use.kind === "markup" && use.attribute === "key";
    const isMatch = EQUALITY.has(use.operator) && !!use.other && !ts.isLiteralExpression(use.other);
    const search = isMatch ? listCallTaking(ts, parentOf(ts, use.node)) : undefined;
    return !!search?.name.startsWith("find") && readsAnywhere(host, items, search.list);
  };
  return mentionsNamed(ts, component, field).some((mention) => directUsesOf(ts, mention).some(isKey));
}
