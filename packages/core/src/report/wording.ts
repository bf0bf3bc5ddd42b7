// The clauses that messages about a broken law are put together from.
import type { Consumer } from "../consumers.ts";
import type { TypeScript } from "../host.ts";
import { isSamePick, type Subject } from "../ir/scenes.ts";
import type { Term } from "../ir/term.ts";
import type { Trace } from "../ir/traces.ts";
import type { Law, NamedValue } from "../results.ts";
import { signOf } from "../search/explore/breaches.ts";
import { callsOn } from "../search/explore/trace.ts";
import type { Violation } from "../search/explore/violations.ts";
import type { Search } from "../search/search.ts";
import { causeOnTies, slipIn } from "./law-causes.ts";
import { quoted } from "./names.ts";
import type { Fault } from "./rule.ts";
import { clashingSorts, type Sorted } from "./short-sort.ts";
import { ITEM_NAMES, UNREAD, WitnessWriter } from "./witness.ts";

/** What a broken law does in this consumer. */
export function consequenceIn({ kind, ties }: Consumer): string {
  if (kind === "collection") return ties === "dropped" ? "entries are lost" : "entries cannot be found";
  if (kind === "search") return "the search gives wrong answers";
  return kind === "heap" ? "items come out in the wrong order" : "items are misordered";
}

const MAX_GIVEN = 3;
const MAX_GIVEN_LENGTH = 80;

/** The items of a witness as a message shows them, and the bracket that follows. */
interface Cast {
  readonly items: readonly string[];
  readonly given: string;
  /** The bracket speaks of a, b or c. */
  readonly needsNames: boolean;
}

/** Whether two items look the same as they are shown, although the fault needs them to differ. */
function hidesDifference({ items }: Trace, shown: readonly string[]): boolean {
  const differ = (one: Subject, other: Subject | undefined): boolean =>
    [...one.cells].some(
      ([path, { role, pick }]) => role !== "identity" && !isSamePick(pick, other?.cells.get(path)?.pick ?? pick),
    );
  return shown.some((source, index) => {
    const item = items[index];
    return item && shown.slice(0, index).some((earlier, at) => earlier === source && differ(item, items[at]));
  });
}

/** An item that only serves to look something up is shown by what is found. The witness has what is left out. */
function castOf(trace: Trace, law?: Law): Cast {
  const writer = new WitnessWriter(trace, law, true);
  const own = writer.items();
  const answers = own.flatMap((_item, index) => writer.answerFor(index) ?? []);
  const [first] = answers;
  const isAlike = answers.every(({ cell, source }) => cell.slot === first?.cell.slot && source !== UNREAD);
  const call = answers.length === own.length && isAlike ? quoted(first?.term?.at.node) : undefined;
  const isLookUp = ({ name }: NamedValue): number => Number(name.endsWith(")"));
  const values = writer
    .given()
    .filter(({ name }) => call === undefined || !answers.some((answer) => answer.name === name))
    .filter(({ source }) => source.length <= MAX_GIVEN_LENGTH && !source.includes(UNREAD))
    .sort((one, other) => isLookUp(other) - isLookUp(one))
    .slice(0, MAX_GIVEN)
    .map(({ name, source }) => `${name} = ${source}`)
    .join(", ");
  const notes = [...(call ? [`shown as ${call}`] : []), ...(values ? [`with ${values}`] : [])];
  const needsNames = /(?<![\w$".])[abc](?![\w$":])/.test(values);
  const items = call ? answers.map(({ source }) => source) : own;
  return {
    items: needsNames || !hidesDifference(trace, items) ? items : items.map(() => UNREAD),
    given: notes.length > 0 ? ` (${notes.join(", ")})` : "",
    needsNames,
  };
}

function named({ items }: Cast, index: number): string {
  const [name = "", source = UNREAD] = [ITEM_NAMES[index], items[index]];
  return source === UNREAD ? name : `${name} = ${source}`;
}

export function pairClause(trace: Trace): string {
  const cast = castOf(trace);
  const pair = cast.items.slice(0, 2).map((_item, index) => named(cast, index));
  const isAnyPair = cast.items.every((item) => item === UNREAD) && !cast.needsNames;
  return (isAnyPair ? "any two items" : pair.join(" and ")) + cast.given;
}

const verb = (sign: number | undefined): string =>
  sign === 0 ? "ties with" : sign === 1 ? "sorts after" : "sorts before";

/** How the items of a witness break the law. */
export function breachClause(law: Law, trace: Trace): string {
  const cast = castOf(trace, law);
  const { items, given, needsNames } = cast;
  const [first, second, third] = trace.runs.map((run) => signOf(run.outcome));
  const [a, b, c] = [named(cast, 0), named(cast, 1), named(cast, 2)];
  // An item that is mentioned once needs no name.
  const [one = a, other = b] = needsNames || items.includes(UNREAD) ? [] : items;
  let clause = `${a} ${verb(first)} ${b}, and b ${verb(second)} ${c}, but a ${verb(third)} c`;
  if (law === "reflexive") {
    const lone = items[0] === UNREAD && !needsNames ? "any item" : one;
    clause = `${lone} ${verb(first)} ${trace.items.length === 1 ? "itself" : "an equal item"}`;
  } else if (law === "antisymmetric" && first === second) {
    const pair = one === other ? `two of ${one}` : `${one} and ${other}`;
    clause = `${pair} each sort ${first === 1 ? "after" : "before"} the other`;
  } else if (law === "antisymmetric") clause = `${a} ${verb(first)} ${b}, but b ${verb(second)} a`;
  return clause + given;
}

/** What `Array.sort` makes of the witness's items. `sign` is the comparator as the sort reads it. */
export function sortsOf(search: Search, sign: Term, consumer: Consumer, trace: Trace): [Sorted, Sorted] | undefined {
  if (!consumer.isPlainArraySort) return undefined;
  const numbers = trace.items.map((_item, index) => index);
  const pairs = numbers.flatMap((one) => numbers.filter((it) => it !== one).map((other) => [one, other] as const));
  const runs = callsOn(search, sign, trace, pairs);
  const signs = new Map(runs?.map(({ pair, outcome }) => [pair.join(), signOf(outcome)]));
  if (pairs.some((pair) => signs.get(pair.join()) === undefined)) return undefined;
  // The sort moves `undefined` to the end without asking the comparator.
  if (new WitnessWriter(trace).items().includes("undefined")) return undefined;
  return clashingSorts(numbers.length, (...pair) => signs.get(pair.join()) ?? 0);
}

/** A list that the sort leaves as it is, although it is plainly out of order. */
export function unsortedClause(trace: Trace, sorted: Sorted | undefined): string | undefined {
  if (!sorted?.isBackwards || sorted.before.join() !== sorted.after.join()) return undefined;
  const { items: all, given, needsNames } = castOf(trace);
  const items = sorted.before.map((index) => all[index] ?? UNREAD);
  if (new Set(items).size < items.length || items.includes(UNREAD) || needsNames) return undefined;
  return `on Node, [${items.join(", ")}] stays unsorted${given}`;
}

export interface ShownViolation {
  readonly ts: TypeScript;
  readonly search: Search;
  /** The comparator as written. */
  readonly result: Term;
  /** The part of it in which the search found the violation. */
  readonly stage: Term;
  readonly consumer: Consumer;
  readonly violation: Violation;
  /** What `Array.sort` makes of the items. */
  readonly sorts: readonly [Sorted, Sorted] | undefined;
}

/** The items, and what goes wrong with them. */
export function harmOf({ sorts, consumer, violation: { trace } }: ShownViolation, law: Law): string {
  return unsortedClause(trace, sorts?.[0]) ?? `${breachClause(law, trace)}, so ${consequenceIn(consumer)}`;
}

/** A slip of the pen says more than the general cause does, under whichever rule it falls. */
export function withSlip({ ts, violation }: ShownViolation, fault: Fault): Fault {
  const slip = "cause" in fault.data ? slipIn(ts, violation.trace) : undefined;
  if (!slip) return fault;
  const at = slip.at && slip.at.frame?.callee === fault.at.frame?.callee ? slip.at : fault.at;
  return { ...fault, data: { ...fault.data, cause: slip.cause, advice: slip.advice }, at };
}

/** What the rules on ties say of two equal items that do not get 0. */
export function onTies(given: ShownViolation): Pick<Fault, "at" | "term" | "data"> | undefined {
  const { ts, consumer, result, violation } = given;
  const { trace, kind, law } = violation;
  const isLessThan = consumer.protocol === "less-than";
  const term = isLessThan ? result : trace.runs[0]?.leaf;
  if (kind !== "ties" || !law || !term) return undefined;
  const data = {
    cause: causeOnTies(ts, trace, isLessThan ? "false" : "0"),
    example: breachClause(law, trace),
    advice: isLessThan
      ? "Return false for equal items: use < rather than <=."
      : "Return 0 when neither item goes first.",
  };
  return { data, at: term.at, term };
}
