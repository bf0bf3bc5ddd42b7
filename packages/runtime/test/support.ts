// Comparators and lists for the tests. The faulty comparators are in fixtures/, which is not linted.
export * as faulty from "../../../fixtures/runtime/comparators.js";

export const ascending = (a, b) => a - b;
export const byEta = (a, b) => a.eta - b.eta;

export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** A fixed permutation: the step is a prime that divides no length used here. */
export const shuffled = (items) => items.map((_, i) => items[(i * 7919) % items.length]);
