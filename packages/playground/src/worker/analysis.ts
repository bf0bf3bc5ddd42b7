// Runs the engine on one input, and turns what it finds into the page's results. The code is read, never run.
import {
  ASSUMPTIONS,
  type IllustratedFile,
  illustrateFile,
  parseSettings,
  PRESETS,
  withoutGetters,
} from "@comparator-contract/core";
import ts from "typescript";
import type { Detail, Fault, Input, Report, Result, Silence } from "../protocol.ts";
import { withCards } from "./cards.ts";
import { parse } from "./program.ts";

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
const SENTENCES: Readonly<Record<string, { readonly says: string }>> = ASSUMPTIONS;

function faultRow(found: IllustratedFile, index: number, { preset }: Input): Row[] {
  const finding = found.findings[index];
  const { levels, always } = PRESETS[preset];
  if (!finding || (finding.onlyIfAlways && !always.includes(finding.rule))) return [];
  const { start, end, rule, message } = finding;
  const around = found.comparators.find((entry) => entry.start <= start && end <= entry.end) ?? finding;
  const severity = levels[rule] === "warn" ? "warning" : "error";
  const within = { start: around.start, end: around.end };
  const result: Fault = { kind: "fault", start, end, severity, rule, message, within };
  const detail = (): Detail => {
    const { fix, suggestions } = finding.repairs();
    const picture = finding.picture();
    return {
      picture: picture && withCards(picture),
      repairs: [...(fix ? [{ edits: fix }] : []), ...suggestions],
      keys: [],
    };
  };
  return [{ result, detail }];
}

function silentRow(entry: IllustratedFile["comparators"][number]): Row[] {
  const { start, end, verdict, reason, setAsideBy } = entry;
  if (verdict === "broken") return [];
  const assumptions = entry.assumptions.map((id) => ({
    says: SENTENCES[id]?.says ?? id,
    setsAside: id === setAsideBy,
  }));
  const result: Silence = { kind: "silence", start, end, verdict, reason, assumptions };
  return [{ result, detail: () => ({ repairs: [], keys: entry.keys() }) }];
}

export function analyse(input: Input): Analysis {
  const { program, file, error } = parse(input.code, input.language);
  if (error) {
    const syntaxError = {
      start: error.start,
      end: error.start + error.length,
      message: ts.flattenDiagnosticMessageText(error.messageText, " "),
      parsesAsTypeScript: input.language === "js" && !parse(input.code, "ts").error,
    };
    return { report: { syntaxError, results: [] }, details: [] };
  }
  const settings = parseSettings({ report: PRESETS[input.preset].report });
  const found = illustrateFile({ ts: compiler, program, settings }, file);
  const faults = found.findings.map((_finding, index) => faultRow(found, index, input));
  const silent = found.comparators.filter(({ findings }) => findings.every((index) => faults[index]?.length === 0));
  const rows = [...faults.flat(), ...silent.flatMap(silentRow)];
  return { report: { results: rows.map(({ result }) => result) }, details: rows.map(({ detail }) => detail) };
}
