// Checks a list that is too long for every pair, in O(n) calls. It only picks suspects; the complete check judges them.
import type { Problem } from "./api.ts";
import { checkEveryPair } from "./every-pair.ts";
import { call, orderOf, signOf, type Trial } from "./trial.ts";

const SAMPLES = 4;
const MOST_SUSPECTS = 20;

/** `sorted` is what a sort made of the list with this comparator. */
export function checkLongList(trial: Trial, sorted: readonly unknown[]): Problem | undefined {
  const count = sorted.length;
  // The Lehmer generator, with a fixed seed so that a failure repeats.
  let seed = 1;
  const randomIndex = (): number => (seed = (seed * 48271) % 0x7fffffff) % count;

  let worst: Problem | undefined;
  let suspects = 0;
  const isSettled = (): boolean => worst !== undefined && worst.kind !== "ties";
  const examine = (indices: number[]): void => {
    if (isSettled()) return;
    // The two ends help to tell a harmless tie from a false one.
    const items = [...new Set([...indices, 0, count - 1])].filter((i) => i in sorted).map((i) => sorted[i]);
    const problem = checkEveryPair(trial, items);
    if (problem && (!worst || problem.kind !== "ties")) worst = problem;
  };

  let oddPair: number[] | undefined;
  const order = (i: number, j: number): number => {
    const forward = signOf(trial, sorted[i], sorted[j]);
    const backward = signOf(trial, sorted[j], sorted[i]);
    if (forward + backward !== 0 && !(oddPair && Object.is(sorted[i], sorted[j]))) oddPair = [i, j];
    return orderOf(forward, backward) + orderOf(backward, forward) ? NaN : orderOf(forward, backward);
  };

  // For each item, where its run of ties starts. Items of one run must tie, and an earlier run must sort first.
  const runStart = new Uint32Array(count);
  const isAmiss = (i: number, j: number): boolean => order(i, j) !== (runStart[i] === runStart[j] ? 0 : -1);
  /** Halves the span until its ends and middle contradict each other, or it is a pair of neighbours. */
  const narrow = (i: number, j: number): void => {
    const middle = (i + j) >>> 1;
    if (j - i < 2) examine([i, j, i - 1, j + 1]);
    else if (isAmiss(i, middle)) narrow(i, middle);
    else if (isAmiss(middle, j)) narrow(middle, j);
    else examine([i, middle, j]);
  };
  const probe = (i: number, j: number): void => {
    if (i < j && isAmiss(i, j) && suspects++ < MOST_SUSPECTS) narrow(i, j);
  };

  for (let i = 1; i < count && !isSettled(); i++) {
    const step = order(i - 1, i);
    const start = (runStart[i] = step === 0 ? (runStart[i - 1] as number) : i);
    const isClash = trial.equals && !call(trial, trial.equals, sorted[i - 1], sorted[i]) === !step;
    if ((isClash || !(step <= 0)) && suspects++ < MOST_SUSPECTS) narrow(i - 1, i);
    if (start < i - 1) probe(start, i);
  }
  for (let i = 0; i < count && !isSettled(); i++) {
    const partner = randomIndex();
    probe(i, partner);
    probe(partner, i);
  }
  if (oddPair) examine(oddPair);

  // Half of the samples are neighbours, where near-equal items meet, and half are scattered.
  for (let sample = 0; sample < SAMPLES; sample++) {
    const first = randomIndex();
    const pick = (_: unknown, offset: number): number => (sample % 2 ? (first + offset) % count : randomIndex());
    examine(Array.from({ length: trial.isQuick ? 16 : 100 }, pick));
  }
  return worst;
}
