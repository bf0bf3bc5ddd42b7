// Which repair to try for each message about an order that was not meant.
import type { IntentFault } from "../report/intent-fault.ts";
import { type Candidate, nothingToCheck } from "../edits/candidate.ts";
import type { RepairRequest } from "../edits/request.ts";
import {
  calledMethods,
  joinedByOr,
  lowerCaseDirection,
  orForNullish,
  returnedUnlessTied,
  reversedBranch,
} from "../checks/no-dead-key/repairs.ts";
import { nullishFallbacks, numericCollation, underlyingValues } from "../checks/valid-sort-key/repairs.ts";
import { keptResults, sortedCopies } from "../checks/no-discarded-sort/repairs.ts";

function candidatesFor({ host, site, node, result }: RepairRequest, fault: IntentFault): Candidate[] {
  switch (fault.messageId) {
    case "numberText":
    case "dateText":
    case "datePart":
      return underlyingValues(host, fault, node, result);
    case "zeroRank":
      return nullishFallbacks(host, fault);
    case "versionText":
      return numericCollation(host, fault, node);
    case "comma":
      return joinedByOr(host, fault);
    case "neverNullish":
      return orForNullish(host, fault);
    case "statement":
      return returnedUnlessTied(host, fault);
    case "sameBranches":
      return reversedBranch(host, fault);
    case "notCalled":
      return calledMethods(host, fault);
    case "unknownDirection":
      return lowerCaseDirection(host, fault);
    case "result":
    case "copy":
      return site.kind === "sorting" ? keptResults(host, site) : [];
    default:
      return site.kind === "sorting" && fault.rule === "no-mutating-sort" ? sortedCopies(host, site) : [];
  }
}

/** Each changes the order that users see, so none is an autofix. */
export function intentRepairs(request: RepairRequest): Candidate[] {
  const candidates = candidatesFor(request, request.fault);
  return request.site.kind === "sorting" ? candidates.map((it) => ({ ...it, check: nothingToCheck })) : candidates;
}
