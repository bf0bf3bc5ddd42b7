// Repairs generated faulty comparators, then compiles the results and really runs them.
import { type Case, compileCases, generateCases } from "../../scripts/property/generate.ts";
import { analyzeCases } from "../../scripts/property/judge.ts";
import { findFault } from "../../scripts/property/laws.ts";
import { compileErrors } from "../../scripts/property/program.ts";
import { harmOnUntypedData } from "./untyped-data.ts";
import { type Repaired, repairsOf } from "./apply.ts";

export interface Trial {
  /** The cases that were reported, each with what was offered for it. */
  readonly reported: readonly { readonly subject: Case; readonly repairs: readonly Repaired[] }[];
  readonly failures: readonly string[];
}

function objectionToRun(subject: Case, { source, isFix }: Repaired): string | undefined {
  const fault = findFault({ ...subject, source });
  if (fault) return `is not lawful (${fault})`;
  return isFix ? harmOnUntypedData(subject, source) : undefined;
}

export function tryRepairs(count: number, seed: number): Trial {
  const cases = generateCases(count, seed).filter(({ mutation }) => mutation !== undefined);
  const reports = analyzeCases(cases.map(({ source }) => source));
  const reported = cases.flatMap((subject, index) => {
    const findings = reports[index]?.findings ?? [];
    return findings.length > 0 ? [{ subject, repairs: findings.flatMap((it) => repairsOf(subject.source, it)) }] : [];
  });
  const crashes = reports.flatMap(({ comparators }) => comparators.flatMap((it) => it.internalError?.stack ?? []));

  const offered = reported.flatMap(({ subject, repairs }) => repairs.map((repair) => ({ subject, repair })));
  const sources = offered.map(({ repair }) => repair.source);
  const { program, files } = compileCases(sources);
  const secondRun = analyzeCases(sources);
  const failures = offered.flatMap(({ subject, repair }, index) => {
    const file = files[index];
    const [error] = file ? compileErrors(file, program) : ["no file"];
    const [finding] = secondRun[index]?.findings ?? [];
    const objection = error
      ? `does not compile: ${error}`
      : (objectionToRun(subject, repair) ?? (finding && `is reported again: ${finding.message}`));
    const title = `// ${String(subject.mutation)}: ${repair.isFix ? "the fix" : `"${repair.description}"`}`;
    return objection ? [`${title} ${objection}\n${subject.source}// became\n${repair.source}`] : [];
  });
  return { reported, failures: [...crashes, ...failures] };
}
