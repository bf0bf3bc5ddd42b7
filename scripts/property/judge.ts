import {
  createAnalyzer,
  ruleCalled,
  parseSettings,
  type FileReport,
  type Finding,
  type InventoryEntry,
} from "@comparator-contract/core";
import ts from "typescript";
import { compileCases, type Case } from "./generate.ts";
import { disagree, findFault, throwsOnCopies } from "./laws.ts";
import { replay } from "./replay.ts";
import { comparesWithItself } from "./slips.ts";

export const FAILURE_KINDS = [
  "internal error",
  "false alarm",
  "false witness",
  "called ties only",
  "false proof",
  "proof with no assumption",
  "missed",
] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];

export interface Failure {
  readonly kind: FailureKind;
  readonly detail: string;
}

export interface Outcome {
  readonly subject: Case;
  readonly isFaulty: boolean;
  readonly isReported: boolean;
  readonly witnesses: number;
  readonly failures: readonly Failure[];
}

/** What `recommended` makes of each source. */
export function analyzeCases(sources: readonly string[], language: "ts" | "js" = "ts"): FileReport[] {
  const { program, files } = compileCases(sources, language);
  const analyzer = createAnalyzer({
    ts,
    program,
    settings: parseSettings(undefined),
    isLinted: (file) => files.includes(file),
  });
  return files.map((file) => {
    const report = analyzer.analyzeFile(file);
    // Running a comparator shows which laws it keeps, and not what it was meant to do.
    const findings = report.findings.filter(
      ({ onlyIfAlways, rule }) => !onlyIfAlways && ruleCalled(rule).breaksContract,
    );
    return { ...report, findings };
  });
}

/** Holds the analysis of each case against what the real function does. */
export function judgeCases(cases: readonly Case[]): Outcome[] {
  const lawful = cases.filter(({ mutation }) => mutation === undefined);
  const typed = analyzeCases(cases.map(({ source }) => source));
  const untyped = analyzeCases(
    lawful.map(({ source }) => source),
    "js",
  );
  return cases.map((subject, index) => judge(subject, typed[index] as FileReport, untyped[lawful.indexOf(subject)]));
}

function judge(subject: Case, report: FileReport, withoutTypes: FileReport | undefined): Outcome {
  const fault = findFault(subject);
  if (fault && subject.mutation === undefined)
    throw new Error(`The generator's lawful case is not:\n${subject.source}`);

  const failures: Failure[] = [];
  const fail = (kind: FailureKind, detail: string): void => void failures.push({ kind, detail });
  for (const { internalError } of [...report.comparators, ...(withoutTypes?.comparators ?? [])]) {
    if (internalError) fail("internal error", internalError.stack ?? internalError.message);
  }

  let isFaulty = fault !== undefined || (subject.intended !== undefined && disagree(subject, subject.intended));
  let witnesses = 0;
  for (const finding of report.findings) {
    if (!finding.witness) continue;
    witnesses++;
    const { objection, provesFault } = replay(subject, finding.witness);
    if (objection !== undefined) fail("false witness", `${objection}: ${JSON.stringify(finding.witness)}`);
    // The pool is finite, so a witness may show a fault of a mutant that the pool does not.
    if (provesFault && subject.mutation !== undefined) isFaulty = true;
  }

  for (const finding of report.findings) {
    if (!isFaulty && !isTrueOfLawful(subject, finding)) fail("false alarm", describe(finding));
  }
  for (const finding of withoutTypes?.findings ?? []) fail("false alarm", `as plain JavaScript, ${describe(finding)}`);

  const isOutrightProof = ({ consumer, verdict, assumptions }: InventoryEntry): boolean =>
    consumer === "Array.sort" && verdict === "proved" && assumptions.length === 0;
  if (fault !== undefined && report.comparators.some(isOutrightProof)) fail("proof with no assumption", fault);

  const isReported = report.findings.length > 0;
  if (isReported && fault === "order" && report.findings.every(({ rule }) => rule === "require-zero-on-ties")) {
    fail("called ties only", report.findings.map(describe).join(" "));
  }
  if (isFaulty && !isReported) {
    const verdicts = report.comparators.map(({ verdict, reason }) => (reason ? `${verdict} (${reason})` : verdict));
    const isProved = fault !== undefined && verdicts.length > 0 && verdicts.every((verdict) => verdict === "proved");
    fail(isProved ? "false proof" : "missed", `${fault ?? "not as intended"}; ${verdicts.join(", ") || "no site"}`);
  }
  return { subject, isFaulty, isReported, witnesses, failures };
}

/**
 * Some mistakes are real though every law holds. A random tiebreak, a bad locale or a pattern that keeps state may
 * stand behind a unique key. An operand compared with itself shows in the text, or in the order that the slip has lost.
 * A planted NaN, which the witness's replay confirms, may skip a key that no two items of the pool get as far as.
 */
function isTrueOfLawful(subject: Case, { rule, messageId, witness }: Finding): boolean {
  if (messageId === "nanResult") return subject.intended !== undefined && witness !== undefined;
  if (messageId === "badLocale") return throwsOnCopies(subject);
  if (messageId === "patternState") return /\/g;/.test(subject.source) && subject.mutation !== undefined;
  if (rule === "no-impure-comparator") return subject.source.includes("Math.random()");
  if (rule !== "no-mismatched-operands") return false;
  const before = subject.beforeOperandSlip;
  return comparesWithItself(subject.source) || (before !== undefined && disagree(subject, before));
}

function describe({ rule, message }: Finding): string {
  return `${rule}: ${message}`;
}
