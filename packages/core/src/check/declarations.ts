import type { Fault } from "../explain/fault.ts";
import type { TypeScript } from "../host.ts";
import { isMissingPick } from "../search/domains.ts";
import type { ComparatorSite } from "../sites/site.ts";
import type { Examined } from "./examine.ts";

const involvesMissing = ({ trace }: Fault): boolean =>
  trace?.items.some((item) => [...item.cells.values()].some((cell) => isMissingPick(cell.pick))) ?? false;

/** A use says more about the items than a declaration does, so a comparator that `uses` call is judged there. */
export function examineUnlessUsed(
  ts: TypeScript,
  site: ComparatorSite,
  uses: readonly Examined[],
  examine: (site: ComparatorSite) => Examined,
): Examined | undefined {
  const { comparator, evidence } = site;
  // A class's own order must also agree with its `equals`, whoever uses it.
  if (evidence === "type" && ts.isClassLike(comparator.parent)) return examine(site);
  const callers = uses.flatMap(({ analysis }) => analysis ?? []);
  if (callers.some(({ lowered }) => lowered.entry === comparator)) return undefined;
  const verdicts = callers.map(({ judgement }) => judgement.verdict);
  if (verdicts.every((verdict) => verdict === "unknown")) return examine(site);
  if (evidence !== "name" || verdicts.includes("broken")) return undefined;
  // The callers that were seen may never pass the missing values that this helper is written to take.
  const helper = examine(site);
  return helper.faults.some(involvesMissing) ? helper : undefined;
}
