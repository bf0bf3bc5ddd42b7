// Puts all that is known of one comparator into words, for `--explain`.
import type ts from "typescript";
import type { InventoryEntry } from "../analysis/analyzer.ts";
import { asReported, messageOf } from "../analysis/ask-checks.ts";
import { judge } from "../analysis/judge-comparator.ts";
import type { Comparator } from "../checks/check.ts";
import type { Consumer } from "../consumers.ts";
import type { AssumptionId } from "../evidence/assumptions.ts";
import { isTruthy, type Outcome, Stop } from "../ir/scenes.ts";
import { argOf, isAbort, type Term } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import { lineOf, makersClause } from "../report/conditions.ts";
import { shown } from "../report/names.ts";
import { type Fault, groundsFor } from "../report/rule.ts";
import { pairsWhere } from "../search/explore/breaches.ts";
import { explore, type Table } from "../search/explore/explore.ts";
import { trace } from "../search/explore/trace.ts";
import { Search } from "../search/search.ts";
import type { Settings } from "../settings.ts";
import { pastedTest } from "./pasted-test.ts";
import { type SortKey, sortKeysOf } from "./sort-keys.ts";
import { allConditions, directionWords, GROUNDS_WORDS, turnWords, verdictWords } from "./words.ts";

const isUnknown = (outcome: Outcome): boolean => outcome instanceof Stop && outcome.kind === "unknown";

/** The innermost part that has no value on some pair of items. */
function unmodelledIn(search: Search, root: Term): Term | undefined {
  let found: Term | undefined;
  const inspect = (table: Table): boolean => {
    const [scene] = pairsWhere(table, isUnknown, 1);
    if (!scene) return false;
    const outcomeOf = (term: Term): Outcome => trace(search, term, scene).runs[0]?.outcome;
    const innermost = (term: Term): Term => {
      const test = term.op === "cond" ? outcomeOf(argOf(term, 0)) : undefined;
      const isDecided = term.op === "cond" && !(test instanceof Stop);
      const reached = isDecided ? [argOf(term, isTruthy(test) ? 1 : 2)] : term.args;
      const inner = reached.find((arg) => isUnknown(outcomeOf(arg)));
      return inner ? innermost(inner) : term;
    };
    found = innermost(root);
    return true;
  };
  explore(search, { term: root, inspect });
  return found;
}

const isUnseenCall = ({ op }: Term): boolean => op === "relation" || op === "order" || op === "opaque";

function obstacleIn({ site, lowered, reading: { result, notes } }: Comparator): ts.Node {
  const parts = reachable(result);
  const stop =
    parts.find((part) => isAbort(part, "unknown")) ??
    notes.find(({ kind }) => kind === "captured-write") ??
    unmodelledIn(new Search(lowered, result), result) ??
    parts.find(isUnseenCall) ??
    parts.find((part) => isAbort(part, "cut"));
  return stop?.at.node ?? site.comparator;
}

/** The fault that an assumption hides. `isGuess`: `strict` reports it. */
function setAsideIn({ host, site, lowered }: Comparator): { fault: Fault; isGuess: boolean } | undefined {
  const faultUnder = (report: Settings["report"], dropped?: AssumptionId): Fault | undefined => {
    const other = { ...host, settings: { ...host.settings, report } };
    const fresh = new LoweredSite(other, site);
    fresh.evidence.policy.dropped = dropped;
    return judge(site, fresh).fault;
  };
  const { setAsideBy } = lowered.evidence.policy;
  const guess = faultUnder("potential");
  const fault = guess ?? (setAsideBy && faultUnder("certain", setAsideBy));
  return fault && { fault, isGuess: guess !== undefined };
}

export interface Explanation {
  /** Each has a heading, and lines of text that may quote the user's code. */
  readonly sections: readonly { readonly heading: string; readonly lines: readonly string[] }[];
  /** Source text of a test that checks the comparator on real items. */
  readonly test: string | undefined;
}

function keyLine(key: SortKey, index: number): string {
  const subject = key.source === "item" ? "the item itself" : `\`${key.source}\``;
  return `${turnWords(key, index)} ${key.kind === "test" ? "where " : ""}${subject}, ${directionWords(key)}`;
}

function consumerLine({ name, kind, ties, protocol }: Consumer): string {
  if (kind === "unknown") return "No sort or collection in sight. Its name or type says that it is a comparator.";
  const result =
    protocol === "less-than"
      ? "true when the first item goes first"
      : protocol === "exact"
        ? "exactly -1, 0 or 1"
        : undefined;
  const onTies = ties === "dropped" ? "keeps only one of the items that tie" : "keeps items that tie";
  return `${name}, which ${result ? `needs ${result}, and ` : ""}${onTies}.`;
}

function obstacleLine(comparator: Comparator): string {
  const node = obstacleIn(comparator);
  return `${shown(node)} on ${lineOf(node, comparator.site.comparator)}`;
}

/** `comparator` is absent where the analysis failed before it had read it. */
export function explanationOf(
  file: ts.SourceFile,
  entry: InventoryEntry,
  comparator: Comparator | undefined,
  faults: readonly Fault[],
): Explanation {
  const setAside = comparator && entry.verdict !== "broken" ? setAsideIn(comparator) : undefined;
  const why = setAside?.isGuess
    ? "Nothing in the code shows such items, so only the strict preset reports this."
    : "Such items may not be possible, so this is not reported.";
  const sections = [
    { heading: "It sorts by", lines: comparator ? sortKeysOf(comparator).map(keyLine) : [] },
    { heading: "Used by", lines: [comparator ? consumerLine(comparator.site.consumer) : entry.consumer] },
    { heading: `Verdict: ${entry.verdict}`, lines: [verdictWords(entry)] },
    { heading: "Taken on trust", lines: allConditions(entry) },
    ...faults.map((fault) => {
      const reported = asReported(fault);
      const message = messageOf(reported) + makersClause(fault, file);
      return { heading: reported.rule, lines: [message, GROUNDS_WORDS[groundsFor(fault)]] };
    }),
    { heading: "Set aside", lines: setAside ? [messageOf(setAside.fault), why] : [] },
    { heading: "Stopped at", lines: comparator && entry.verdict === "unknown" ? [obstacleLine(comparator)] : [] },
  ];
  const witness = faults.find((fault) => fault.witness)?.witness ?? setAside?.fault.witness;
  return {
    sections: sections.filter(({ lines }) => lines.length > 0),
    test: comparator && pastedTest(comparator, witness),
  };
}
