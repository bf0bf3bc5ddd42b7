// The complete check: compares every pair of a short list, and reads the laws off the table of signs.
import type { Problem, ProblemKind } from "./api.ts";
import { call, confirm, orderOf, problemOf, RETURN_A_NUMBER, signOf, type Trial } from "./trial.ts";
import { show } from "./values.ts";

/** A random comparator gives one answer this often in a row about once in a million times. */
const CONFIRMATIONS = 10;

type Pair = [number, number];

const relation = (sign: number): string => (sign ? `sorts ${sign < 0 ? "before" : "after"}` : "ties with");

/** An item is never compared with itself, as in a sort, so a comparator may rely on a unique key. */
export function checkEveryPair(trial: Trial, items: readonly unknown[]): Problem | undefined {
  const count = items.length;
  const signs = new Array<number>(count * count).fill(0);
  const sign = (i: number, j: number): number => signs[i * count + j] as number;
  const order = (i: number, j: number): number => orderOf(sign(i, j), sign(j, i));
  const isDistinct = (i: number, j: number): boolean => !Object.is(items[i], items[j]);
  const findPair = (test: (i: number, j: number) => unknown): Pair | undefined => {
    for (let i = 0; i < count; i++) for (let j = 0; j < count; j++) if (i !== j && test(i, j)) return [i, j];
    return undefined;
  };

  // An item's rank is how many it follows less how many it precedes. The order is sound if the ranks give every answer.
  const ranks: number[] = new Array<number>(count).fill(0);
  const rank = (i: number): number => ranks[i] as number;
  let oddPairs = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const backward = (signs[j * count + i] = signOf(trial, items[j], items[i]));
      const forward = (signs[i * count + j] = signOf(trial, items[i], items[j]));
      if (forward + backward !== 0) oddPairs++;
      ranks[i] = rank(i) + orderOf(forward, backward);
      ranks[j] = rank(j) + orderOf(backward, forward);
    }
  }
  const askAgain = (i: number, j: number): void => {
    if (i !== j) confirm(trial, items[i], items[j], sign(i, j));
  };
  if (trial.isQuick) for (let i = 1; i < count; i++) askAgain(i - 1, i);
  else findPair(askAgain);

  const report = (kind: ProblemKind, at: number[], words: Parameters<typeof problemOf>[3]): Problem => {
    // Answers that change contradict each other too, and then the change is the cause to name.
    for (const i of at) for (const j of at) for (let n = 0; n < CONFIRMATIONS; n++) askAgain(i, j);
    const example = at.map((i) => items[i]);
    return problemOf(trial, kind, example, words);
  };
  const isOdd = (i: number, j: number): boolean => Number.isNaN(sign(i, j)) || !!(sign(i, j) + sign(j, i));
  const reportOdd = ([i, j]: Pair, isTie?: boolean): Problem => {
    if (Number.isNaN(sign(i, j))) {
      const result = show(call(trial, trial.compare, items[i], items[j]));
      const words = (a: string, b: string): string =>
        `The result for ${a} and ${b} is ${result}, which a sort takes for a tie. ${RETURN_A_NUMBER}`;
      return report(isTie ? "ties" : "result", [i, j], words);
    }
    return report(isTie ? "ties" : "order", [i, j], (a, b) => {
      const example = `a = ${a} ${relation(sign(i, j))} b = ${b}, but b ${relation(sign(j, i))} a`;
      return isTie
        ? `A tie does not give 0: ${example}, so the order of ties depends on the engine. Return 0 when neither item goes first.`
        : `The answers contradict each other: ${example}, so items can be misordered.`;
    });
  };

  if (oddPairs) {
    const lopsided =
      findPair((i, j) => Number.isNaN(sign(i, j)) && sign(j, i)) ?? findPair((i, j) => order(i, j) + order(j, i));
    if (lopsided) return reportOdd(lopsided);
  }

  const unranked = findPair((i, j) => rank(i) >= rank(j) && order(i, j) < Math.sign(rank(i) - rank(j)));
  if (unranked) {
    // Two items are enough if they pass for a tie without giving 0, though some third item tells them apart.
    const rows = items.map((_, i) => items.map((_, j) => order(i, j)).join());
    const falseTie = findPair((i, j) => isOdd(i, j) && rows[i] !== rows[j]);
    if (falseTie) return reportOdd(falseTie);

    // No item of this circle sorts after the next. It is turned until its last step is no tie.
    let [i, j] = unranked;
    let k = items.findIndex((_, third) => order(i, third) > order(j, third));
    while (!order(k, i)) [i, j, k] = [j, k, i];
    return report(
      "order",
      [i, j, k],
      (a, b, c) =>
        `The answers contradict each other: a = ${a} ${relation(order(i, j))} b = ${b}, and b ${relation(order(j, k))} c = ${c}, but c sorts before a, so items can be misordered.`,
    );
  }

  // NaN is a harmless tie, as for two infinities, only if the comparator does order something.
  const unordered =
    oddPairs && !ranks.some(Boolean) && findPair((i, j) => Number.isNaN(sign(i, j)) && isDistinct(i, j));
  if (unordered) return reportOdd(unordered);

  const { equals } = trial;
  const clash = equals && findPair((i, j) => !isOdd(i, j) && !call(trial, equals, items[i], items[j]) === !sign(i, j));
  if (clash) {
    const verdict = sign(...clash) ? "are equal but do not tie" : "tie but are not equal";
    const words = (a: string, b: string): string =>
      `${a} and ${b} ${verdict}. Compare exactly what \`equals\` compares.`;
    return report("equals", clash, words);
  }

  const tie = oddPairs ? (findPair((i, j) => isOdd(i, j) && isDistinct(i, j)) ?? findPair(isOdd)) : undefined;
  return tie && reportOdd(tie, true);
}
