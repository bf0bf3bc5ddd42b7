// Looks for two numbers or dates whose texts are in the opposite order to theirs.
import type { Host } from "../../host.ts";
import { BUILTINS } from "../../ir/builtins.ts";
import { type Evaluate, evaluator, OPEN } from "../../ir/evaluate.ts";
import { partsOfKey, shareInputs } from "../../ir/keys.ts";
import { comparedKey, isIndex } from "../../ir/operators.ts";
import { isOfLiterals, isOnly, literalsIn } from "../../ir/shape.ts";
import { argOf, isOneSided, sidelessKey, type Term } from "../../ir/term.ts";
import { isConstantLike, isFunctionOf, reachable, withoutAssumptions } from "../../ir/walk.ts";
import { asDateString, formatterOf } from "./formatters.ts";

type Sample = number | Date;

/** `source` is a term of one operand. `own` is its value, and `other` that of its mirror image. */
function evaluatorFor(host: Host, source: Term, own: Sample, other: Sample): Evaluate {
  const evaluate: Evaluate = evaluator((term, usual) => {
    if (sidelessKey(term) === sidelessKey(source)) return term.key === source.key ? own : other;
    const formatter = formatterOf(term, host);
    if (formatter) {
      const value = evaluate(formatter.value);
      if (formatter.takes === "date") return value instanceof Date ? formatter.write(value) : OPEN;
      return typeof value === "number" ? formatter.write(value) : OPEN;
    }
    const joined = term.name === "String" || term.name === "+" ? term.args.map(evaluate) : [];
    if (joined.includes(OPEN) || !joined.some((it) => it instanceof Date)) return usual(term);
    return joined.map((it) => (it instanceof Date ? asDateString(it) : String(it))).join("");
  });
  return evaluate;
}

/** The value that a text stands for. */
export interface Underlying {
  readonly term: Term;
  readonly kind: "number" | "date";
}

export interface BackwardPair {
  readonly source: Underlying;
  /** The text of the greater value, which sorts first. */
  readonly greater: string;
  readonly lesser: string;
}

/** Where a comparator weighs the texts. */
export interface TextComparison {
  readonly comparison: Term;
  readonly root: Term;
}

/** An earlier time, a later one, and the earlier with only its largest differing unit changed. */
const DATE_SAMPLES = [
  ["2025-01-31", "2025-02-01", "2025-03-31"],
  ["2025-09-30", "2025-10-01", "2025-10-30"],
  ["2025-10-31", "2025-11-01", "2025-12-31"],
  ["2024-12-31", "2025-01-01", "2025-12-31"],
  ["2025-01-09", "2025-01-10", "2025-01-10"],
  ["2025-01-09T09:00Z", "2025-01-09T10:00Z", "2025-01-09T10:00Z"],
  ["2025-01-09T11:00Z", "2025-01-09T13:00Z", "2025-01-09T13:00Z"],
].map((times) => times.map((time) => new Date(time)) as [Date, Date, Date]);

/** A rank from a short list or a choice between constants has one digit. */
const isSmall = (term: Term): boolean =>
  isConstantLike(term) || reachable(term).some((part) => part.op === "absent" || isIndex(part));

export function underlyingOf(host: Host, key: Term): Underlying | undefined {
  const parts = partsOfKey(key).filter(isOneSided);
  const receivers = (kind: Underlying["kind"]): Term[] =>
    parts.flatMap((part) => {
      const formatter = formatterOf(part, host);
      if (formatter) return formatter.takes === kind ? [formatter.value] : [];
      if (part.op === "builtin" && part.name.startsWith(`${kind}.`)) return [argOf(part, 0)];
      // A test or a cast that narrows a mixed column says nothing of the other items.
      return part !== key && part.op !== "assume" && isOnly(part.shape, kind) ? [part] : [];
    });
  const explains = (term: Term): boolean => isFunctionOf(key, term);
  const date = receivers("date").map(withoutAssumptions).find(explains);
  if (date) return { term: date, kind: "date" };
  const number = receivers("number").map(withoutAssumptions).find(explains);
  return number && !isSmall(number) ? { term: number, kind: "number" } : undefined;
}

function numberSamples({ shape }: Term): [number, number][] {
  if (!isOfLiterals(shape)) return [[9, 10]];
  const values = literalsIn(shape).filter((value) => typeof value === "number");
  return values
    .sort((one, other) => one - other)
    .flatMap((value, index) => values.slice(index + 1, index + 2).map((next): [number, number] => [value, next]));
}

/** Whether the samples get as far as the comparison. A test on them that cannot be evaluated may stop them. */
function isReached({ root, comparison }: TextComparison, source: Term, evaluate: Evaluate): boolean {
  const isAbout = (part: Term): boolean => {
    const key = comparedKey(part);
    return sidelessKey(part) === sidelessKey(source) || (key !== undefined && shareInputs(key, source));
  };
  return reachable(root, (term) => {
    if (term.op !== "cond") return term.args;
    const test = argOf(term, 0);
    const value = evaluate(test);
    if (value !== OPEN) return [test, argOf(term, value ? 1 : 2)];
    return reachable(test).some(isAbout) ? [test] : term.args;
  }).some(({ key }) => key === comparison.key);
}

export function backwardPair(
  host: Host,
  key: Term,
  source: Underlying,
  weighing?: TextComparison,
): BackwardPair | undefined {
  const textOf = (value: Sample): unknown => evaluatorFor(host, source.term, value, value)(key);
  const collation = weighing?.comparison.name === "collate" ? weighing.comparison.args.slice(2) : undefined;
  const precedes = (one: string, other: string): boolean =>
    collation
      ? Number(BUILTINS.get("collate")?.run([one, other, ...collation.map(({ value }) => value)])) < 0
      : one < other;
  // "MM-DD" leaves out the year on purpose, so it is not tried across one.
  const samples: readonly (readonly [Sample, Sample, ...Sample[]])[] =
    source.kind === "number"
      ? numberSamples(source.term)
      : DATE_SAMPLES.filter(([early, , moved]) => textOf(early) !== textOf(moved));

  for (const [low, high] of samples) {
    const [lesser, greater] = [textOf(low), textOf(high)];
    if (typeof lesser !== "string" || typeof greater !== "string" || !precedes(greater, lesser)) continue;
    const evaluators = [evaluatorFor(host, source.term, low, high), evaluatorFor(host, source.term, high, low)];
    if (!weighing || evaluators.some((it) => isReached(weighing, source.term, it))) return { source, greater, lesser };
  }
  return undefined;
}
