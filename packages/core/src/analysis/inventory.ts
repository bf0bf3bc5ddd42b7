// Sums up the analyses of one comparator as an entry of the inventory.
import type { Host } from "../host.ts";
import { distinct } from "../lists.ts";
import { conditionsOf } from "../report/conditions.ts";
import { groundsFor } from "../report/fault.ts";
import type { Verdict } from "../results.ts";
import type { ComparatorSite } from "../sites/site.ts";
import type { InventoryEntry } from "./analyzer.ts";
import { asReported, byStrength } from "./ask-checks.ts";
import { naturalUseOf } from "./consumers/natural-orders.ts";
import type { Analysis } from "./helper-calls.ts";

const WORST_FIRST: readonly Verdict[] = ["broken", "unknown", "bounded", "proved"];

export function entryFor({ ts }: Host, site: ComparatorSite, analyses: readonly Analysis[]): InventoryEntry {
  const node = naturalUseOf(site) ?? site.comparator;
  const worst = WORST_FIRST.find((one) => analyses.some(({ judgement }) => judgement.verdict === one)) ?? "unknown";
  const relied = analyses.flatMap(({ lowered: { evidence }, judgement }) =>
    evidence.policy.assumptionsBehind(judgement.result, { ts, tracksMissing: evidence.tracksMissing }),
  );
  const assumptions = distinct(relied.map(({ id }) => id));
  const entry = { start: node.getStart(), end: node.end, consumer: site.consumer.name, assumptions };
  const [fault] = analyses.flatMap(({ judgement }) => judgement.fault ?? []).sort(byStrength);
  if (fault) {
    // A guess goes to the rule that fits, with no condition.
    const isGuess = analyses.some(({ lowered }) => lowered.evidence.policy.isPotential);
    return {
      ...entry,
      verdict: "broken",
      reason: (isGuess ? fault : asReported(fault)).rule,
      grounds: groundsFor(fault),
    };
  }
  const conditions = worst === "unknown" ? [] : distinct(relied.flatMap(conditionsOf));
  const isAssumed = conditions.length > 0;
  const reason =
    isAssumed && worst === "bounded"
      ? "only some values were tried"
      : analyses.find(({ judgement }) => judgement.verdict === worst)?.judgement.reason;
  const setAsideBy = analyses.map(({ lowered }) => lowered.evidence.policy.setAsideBy).find(Boolean);
  return {
    ...entry,
    verdict: isAssumed ? "assumed" : worst,
    ...(isAssumed && { conditions }),
    ...(reason && { reason }),
    ...(setAsideBy && { setAsideBy }),
  };
}
