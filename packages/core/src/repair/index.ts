import type { Repairs } from "../report.ts";
import type { RepairRequest } from "./request.ts";

export function repairsFor(_request: RepairRequest): Repairs {
  return { suggestions: [] };
}
