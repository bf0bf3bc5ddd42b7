// Finds the fault that a comparator would have if an assumption about its data were wrong.
import { messageOf } from "../analysis/ask-checks.ts";
import { judge } from "../analysis/judge-comparator.ts";
import type { Comparator } from "../checks/check.ts";
import type { AssumptionId } from "../evidence/assumptions.ts";
import { LoweredSite } from "../lower/lowered-site.ts";
import type { Fault } from "../report/fault.ts";
import type { Witness } from "../results.ts";
import type { Settings } from "../settings.ts";

export interface SetAside {
  /** What the message would be. */
  readonly message: string;
  readonly witness: Witness | undefined;
  /** `strict` reports it. */
  readonly isGuess: boolean;
}

export function setAsideIn({ host, site, lowered }: Comparator): SetAside | undefined {
  const faultUnder = (report: Settings["report"], dropped?: AssumptionId): Fault | undefined => {
    const other = { ...host, settings: { ...host.settings, report } };
    const fresh = new LoweredSite(other, lowered.shapes, site);
    fresh.evidence.policy.dropped = dropped;
    return judge(other, site, fresh).fault;
  };
  const { setAsideBy } = lowered.evidence.policy;
  const guess = faultUnder("potential");
  const fault = guess ?? (setAsideBy && faultUnder("certain", setAsideBy));
  return fault && { message: messageOf(fault), witness: fault.witness, isGuess: guess !== undefined };
}
