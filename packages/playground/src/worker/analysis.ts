// Runs the engine on one input, and turns what it finds into the page's results. The code is read, never run.
import {
  allConditions,
  type InspectedFile,
  inspectFile,
  parseSettings,
  PRESETS,
  type Range,
  withoutGetters,
} from "@comparator-contract/core";
import ts from "typescript";
import type { Detail, Fault, Input, Repair, Report, Result, Silence } from "../protocol.ts";
import { withCards } from "./cards.ts";
import { type LoneFunction, loneFunctionIn } from "./lone-function.ts";
import { pictureOf } from "./pictures/picture-of.ts";
import { parse, type Parsed } from "./program.ts";

export interface Analysis {
  readonly report: Report;
  /** One for each of the report's results. */
  readonly details: readonly (() => Detail)[];
}

interface Row {
  readonly result: Result;
  readonly detail: () => Detail;
}

const compiler = withoutGetters(ts);

/** V8 and Safari throw the first, and Firefox the second. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack size|too much recursion)/.test(error.message);

/** Where a range is in the editor. What lies in the sort that was added for a lone function is shown on the function. */
function placed(range: Range, lone: LoneFunction | undefined): Range {
  const { start, end } = lone ? (lone.pastedRange(range) ?? lone) : range;
  return { start, end };
}

/** Nothing, if it edits the added sort. */
function placedRepair(repair: Repair, lone: LoneFunction | undefined): Repair[] {
  if (!lone) return [repair];
  if (!repair.edits.every((edit) => lone.pastedRange(edit))) return [];
  // The command would find no comparator in this code, so `--fix` would not apply it.
  return [{ ...repair, isAutomatic: false, edits: repair.edits.map((edit) => ({ ...edit, ...placed(edit, lone) })) }];
}

function faultRow(found: InspectedFile, index: number, { preset }: Input, lone: LoneFunction | undefined): Row[] {
  const finding = found.findings[index];
  const { levels, always } = PRESETS[preset];
  if (!finding || levels[finding.rule] === "off" || (finding.onlyIfAlways && !always.includes(finding.rule))) return [];
  const { start, end, rule, data } = finding;
  // The visitor never wrote the sort that this clause would name.
  const message = lone ? finding.message.replace(data.use ?? "", "") : finding.message;
  const around = lone ?? found.comparators.find((entry) => entry.start <= start && end <= entry.end) ?? finding;
  const severity = levels[rule] === "warn" ? "warning" : "error";
  const within = { start: around.start, end: around.end };
  const grounds = finding.onlyIfAlways ? undefined : finding.grounds;
  const result: Fault = { kind: "fault", ...placed(finding, lone), severity, rule, message, grounds, within };
  const detail = (): Detail => {
    const { fix, fixDescription = "", suggestions } = finding.repairs();
    const repairs = [
      ...(fix ? [{ description: fixDescription, isAutomatic: true, edits: fix }] : []),
      ...suggestions.map((suggestion) => ({ ...suggestion, isAutomatic: false })),
    ];
    const picture = pictureOf(finding);
    return {
      picture: picture && withCards(picture),
      repairs: repairs.flatMap((repair) => placedRepair(repair, lone)),
      keys: [],
    };
  };
  return [{ result, detail }];
}

function silentRow(entry: InspectedFile["comparators"][number], lone: LoneFunction | undefined): Row[] {
  const { verdict, reason } = entry;
  if (verdict === "broken") return [];
  const conditions = allConditions(entry);
  const result: Silence = { kind: "silence", ...placed(entry, lone), verdict, reason, conditions };
  return [{ result, detail: () => ({ repairs: [], keys: entry.keys() }) }];
}

function rowsOf({ program, file }: Parsed, input: Input, lone?: LoneFunction): Row[] {
  const settings = parseSettings({ report: PRESETS[input.preset].report });
  const found = inspectFile({ ts: compiler, program, settings }, file);
  const overflow = found.comparators.find(({ internalError }) => isStackOverflow(internalError))?.internalError;
  if (overflow) throw overflow;
  const faults = found.findings.map((_finding, index) => faultRow(found, index, input, lone));
  const silent = found.comparators.filter(({ findings }) => findings.every((index) => faults[index]?.length === 0));
  return [...faults.flat(), ...silent.flatMap((entry) => silentRow(entry, lone))];
}

function analysisOf(rows: readonly Row[], isLone: boolean): Analysis {
  return { report: { isLone, results: rows.map(({ result }) => result) }, details: rows.map(({ detail }) => detail) };
}

const isUndecided = ({ result }: Row): boolean => result.kind === "silence" && result.verdict === "unknown";

export function analyse(input: Input): Analysis {
  const pasted = parse(input.code, input.language);
  const { file, error } = pasted;
  const rows = error ? [] : rowsOf(pasted, input);

  // A function without a name parses only once it is an argument.
  const lone = rows.every(isUndecided) ? loneFunctionIn(file) : undefined;
  const hasOtherComparator = lone && rows.some(({ result }) => result.end <= lone.start || lone.end <= result.start);
  const sorted = lone && !hasOtherComparator ? parse(lone.code, input.language) : undefined;
  if (sorted && !sorted.error) return analysisOf(rowsOf(sorted, input, lone), true);
  if (!error) return analysisOf(rows, false);

  const syntaxError = {
    start: error.start,
    end: error.start + error.length,
    message: ts.flattenDiagnosticMessageText(error.messageText, " "),
    parsesAsTypeScript: input.language === "js" && !parse(lone?.code ?? input.code, "ts").error,
  };
  return { report: { syntaxError, results: [] }, details: [] };
}
