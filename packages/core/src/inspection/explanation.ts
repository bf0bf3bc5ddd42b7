// Puts all that is known of one comparator into words, for `--explain`.
import type { Finding, InventoryEntry } from "../analysis/analyzer.ts";
import type { Comparator } from "../checks/check.ts";
import type { Consumer } from "../consumers.ts";
import { shown } from "../report/names.ts";
import { lineOf } from "../report/needs.ts";
import { obstacleIn } from "./obstacles.ts";
import { pastedTest } from "./pasted-test.ts";
import { setAsideIn } from "./set-aside.ts";
import type { SortKey } from "./sort-keys.ts";
import { allConditions, directionWords, GROUNDS_WORDS, turnWords, verdictWords } from "./words.ts";

export interface Explanation {
  /** Each has a heading, and lines of text that may quote the user's code. */
  readonly sections: readonly { readonly heading: string; readonly lines: readonly string[] }[];
  /** Source text of a test that checks the comparator on real items. */
  readonly test: string | undefined;
}

interface Known {
  readonly entry: InventoryEntry;
  /** Absent where the analysis failed before it had read the comparator. */
  readonly comparator: Comparator | undefined;
  readonly keys: readonly SortKey[];
  readonly findings: readonly Pick<Finding, "rule" | "message" | "grounds" | "witness">[];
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

export function explanationOf({ entry, comparator, keys, findings }: Known): Explanation {
  const setAside = comparator && entry.verdict !== "broken" ? setAsideIn(comparator) : undefined;
  const why = setAside?.isGuess
    ? "Nothing in the code shows such items, so only the strict preset reports this."
    : "Such items may not be possible, so this is not reported.";
  const sections = [
    { heading: "It sorts by", lines: keys.map(keyLine) },
    { heading: "Used by", lines: [comparator ? consumerLine(comparator.site.consumer) : entry.consumer] },
    { heading: `Verdict: ${entry.verdict}`, lines: [verdictWords(entry)] },
    { heading: "Taken on trust", lines: allConditions(entry) },
    ...findings.map(({ rule, message, grounds }) => ({ heading: rule, lines: [message, GROUNDS_WORDS[grounds]] })),
    { heading: "Set aside", lines: setAside ? [setAside.message, why] : [] },
    { heading: "Stopped at", lines: comparator && entry.verdict === "unknown" ? [obstacleLine(comparator)] : [] },
  ];
  const witness = findings.find((finding) => finding.witness)?.witness ?? setAside?.witness;
  return {
    sections: sections.filter(({ lines }) => lines.length > 0),
    test: comparator && pastedTest(comparator, witness),
  };
}
