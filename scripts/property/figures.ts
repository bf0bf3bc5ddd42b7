import type { FailureKind, Outcome } from "./judge.ts";

/** The share of the faulty comparators that may fail in each way. A kind that is not listed may never occur. */
const TOLERATED: Readonly<Partial<Record<FailureKind, number>>> = { missed: 0.02, "called ties only": 0.005 };

export interface Figures {
  readonly lawful: number;
  readonly faulty: number;
  readonly found: number;
  readonly witnesses: number;
}

export function figuresOf(outcomes: readonly Outcome[]): Figures {
  const faulty = outcomes.filter(({ isFaulty }) => isFaulty);
  return {
    lawful: outcomes.length - faulty.length,
    faulty: faulty.length,
    found: faulty.filter(({ isReported }) => isReported).length,
    witnesses: outcomes.reduce((sum, { witnesses }) => sum + witnesses, 0),
  };
}

/** The share of the faulty comparators of each style that must be reported. */
export const LEAST_FOUND_IN_STYLE = 0.95;

export function figuresByStyle(outcomes: readonly Outcome[]): Map<string, Figures & { falseAlarms: number }> {
  const styleOf = ({ subject }: Outcome): string => subject.style ?? "plain";
  return new Map(
    [...new Set(outcomes.map(styleOf))].sort().map((style) => {
      const own = outcomes.filter((outcome) => styleOf(outcome) === style);
      const falseAlarms = own.filter(({ failures }) => failures.some(({ kind }) => kind === "false alarm")).length;
      return [style, { ...figuresOf(own), falseAlarms }];
    }),
  );
}

export function mostTolerated(kind: FailureKind, { faulty }: Figures): number {
  return Math.floor(faulty * (TOLERATED[kind] ?? 0));
}

/** Each failure of one kind with its source, the shortest first. */
export function failuresOf(outcomes: readonly Outcome[], kind: FailureKind): string[] {
  return outcomes
    .toSorted((a, b) => a.subject.source.length - b.subject.source.length)
    .flatMap(({ subject: { mutation = "lawful", source }, failures }) =>
      failures.filter((failure) => failure.kind === kind).map(({ detail }) => `// ${mutation}: ${detail}\n${source}`),
    );
}
