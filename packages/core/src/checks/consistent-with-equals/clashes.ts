// Checks that an order agrees with its items' `equals`.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { usesMoreThanSign } from "../../evidence/comparator/model-doubts.ts";
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import type { TypeScript } from "../../host.ts";
import { fieldsUsed } from "../../ir/keys.ts";
import { isInequality } from "../../ir/operators.ts";
import { childSlot, isWithin, ITEM_SLOT, type Slot } from "../../ir/slots.ts";
import { isConst, NEITHER, type Origin, type Term } from "../../ir/term.ts";
import { cellsOf, type Trace } from "../../ir/traces.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import type { Equality } from "../../lower/equality.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { atUse } from "../../report/blame.ts";
import { witnessOf } from "../../report/witness.ts";
import { pairClause } from "../../report/wording.ts";
import type { Witness } from "../../results.ts";
import { trace } from "../../search/explore/trace.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import { declarationFor, hasBody, isInstanceMember } from "../../syntax/nodes.ts";
import type { OwnFault } from "./rule.ts";

const slotOf = (field: string): Slot => childSlot(ITEM_SLOT, field);

/** A list of keys or comparators that could not be read ties every pair when it is empty, which shows nothing. */
const hasNoEmptyList = ({ world }: Trace): boolean =>
  [...world.cells.values()].every(({ key, pick }) => key !== "length" || pick.value !== 0);

function isOfComparatorObject(ts: TypeScript, code: ts.Node): boolean {
  const member = declarationFor(ts, code);
  const isMethod = ts.isObjectLiteralExpression(member.parent) || isInstanceMember(ts, member);
  return isMethod && hasBody(ts, code) && code.parameters.length >= 2;
}

/** The place in the outermost `compareTo` or `compare` that led here, or in a method of its class that it hands on to. */
function inOwnOrder(ts: TypeScript, origin: Origin | undefined): Origin | undefined {
  const frame = origin?.frame;
  const outer = frame && inOwnOrder(ts, frame.caller);
  if (frame?.name !== "compareTo" && frame?.name !== "compare") return outer;
  // A comparator object, or a helper that is given keys, is not the items' own order.
  const isOwn =
    !isOfComparatorObject(ts, frame.callee) &&
    frame.inputs.every((input) => withoutAssumptions(input).op === "item" || input.sides === NEITHER);
  return isOwn && (!outer || frame.callee.parent === outer.frame?.callee.parent) ? origin : outer;
}

/** The three-way result behind `a.compareTo(b) < 0`, which is how a less-than consumer is given a class's order. */
function behindSignTest({ op, args: [test] }: Term): Term | undefined {
  const [result, zero] = op === "cond" && test && isInequality(test) ? test.args : [];
  return zero && isConst(zero, 0) ? result : undefined;
}

export const lossIn = ({ name, throwsOnTies }: Consumer): string =>
  throwsOnTies ? `${name} throws when b is added after a` : `b is dropped from ${name}, or replaces a`;

/** Looks for two items that the comparator and `equals` disagree about. */
export function clashWithEquals(
  lowered: LoweredSite,
  result: Term,
  equality: Equality,
  consumer: Consumer,
): OwnFault | undefined {
  const { host, terms, evidence } = lowered;
  const [compared, equated] = [fieldsUsed(result), fieldsUsed(equality.test)];
  const onlyEquated = equated.filter((field) => !compared.includes(field));
  const unshared = [...onlyEquated, ...compared.filter((field) => !equated.includes(field))];
  const isDerived = (field: string): boolean =>
    lowered.operands[0].shape.variants.some((it) => it.kind === "object" && it.isDerived(field.split(".")[0] ?? ""));
  if (unshared.some(isDerived)) return undefined;

  const dropped = terms.and(terms.signTest("===", result), terms.not(equality.test));
  const storedTwice = terms.and(equality.test, terms.orders(result));
  if (usesMoreThanSign(dropped)) return undefined;
  const search = new Search(lowered, terms.list([dropped, storedTwice]), { ...evidence, uniqueness: NOTHING_UNIQUE });
  const query = { likely: unshared.map((field) => new Set([slotOf(field)])), restsOnUnreadField: true };
  const wrapped = consumer.protocol === "less-than" ? behindSignTest(result) : undefined;
  // A shared comparator may be right for its other users; a class's own order is wrong wherever it is used.
  const at = inOwnOrder(host.ts, result.at) ?? inOwnOrder(host.ts, wrapped?.at) ?? atUse(result.at);
  const isCollection = consumer.kind === "collection";
  const [verb, inSet] = isCollection ? ["is", consumer.name] : ["would be", "a sorted set"];
  const describe = (found: Trace, isEqual: boolean): Pick<OwnFault, "at" | "term" | "trace" | "witness"> => {
    const { calls } = witnessOf(trace(search, result, found));
    const equalsCall = { call: equality.source, result: String(isEqual) };
    const witness: Witness = { ...witnessOf(found), calls: [...calls, equalsCall] };
    return { at, term: result, trace: found, witness };
  };

  const keepsTies = isCollection && consumer.ties === "kept";
  const tied = !keepsTies && findPair(search, { ...query, test: dropped, accepts: hasNoEmptyList });
  if (tied) {
    // `a.at === b.at || a.at.equals(b.at)` reads `at` itself only as a short cut.
    const fields = onlyEquated.filter(
      (field) => !equated.some((other) => other !== field && isWithin(other, field) && compared.includes(other)),
    );
    const names = fields.map((field) => `\`${field}\``).join(" and ");
    const data = {
      cause: names ? `The order ignores ${names}` : "The order takes different keys for one",
      pair: pairClause(tied),
      reason: equality.isField ? `their \`${equality.name}\` differs` : `\`${equality.name}\` is false for them`,
      consequence: isCollection ? lossIn(consumer) : "b would be dropped from a sorted set, or replace a",
      advice: fields.length > 0 ? `Break ties on ${names}.` : `Compare exactly what \`${equality.name}\` compares.`,
    };
    return { messageId: "tiesUnequal", data, fields, ...describe(tied, false) };
  }
  if (equality.isField) return undefined;

  // In `rank || id`, two items with one id and different ranks are not expected; in `id || revision` they are.
  const identifiers = equated.map(slotOf).filter((slot) => evidence.uniqueness(slot));
  const accepts = (found: Trace): boolean => {
    const read = cellsOf(trace(search, result, found)).map(({ slot }) => slot);
    return identifiers.every((slot) => read.includes(slot));
  };
  const split = findPair(search, { ...query, test: storedTwice, accepts });
  if (!split) return undefined;
  const data = {
    pair: pairClause(split),
    equals: equality.name,
    consequence: `one key ${verb} stored twice in ${inSet}`,
  };
  return { messageId: "splitsEqual", data, ...describe(split, true) };
}
