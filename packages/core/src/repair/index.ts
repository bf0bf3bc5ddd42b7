import { ShapeReader } from "../lower/shapes.ts";
import type { Repairs } from "../report.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { defaultOrderRepairs } from "./causes/default-order.ts";
import { generatorsFor } from "./causes/index.ts";
import { resultCheckRepairs } from "./causes/result-checks.ts";
import { Gate } from "./gate.ts";
import type { RepairRequest } from "./request.ts";
import { scenesOf } from "./scene.ts";

/** The first cause that accounts for the fault gives the repairs. */
function comparatorRepairs(
  request: RepairRequest,
  site: ComparatorSite,
  shapes: ShapeReader,
  gate: Gate,
): Repairs | undefined {
  for (const scene of scenesOf(request, site, shapes)) {
    for (const generate of generatorsFor(request.fault)) {
      const repairs = gate.offer(generate(scene), scene.code);
      if (repairs) return repairs;
    }
  }
  return undefined;
}

function findRepairs(request: RepairRequest): Repairs | undefined {
  const { host, site } = request;
  const shapes = new ShapeReader(host);
  const gate = new Gate(request);
  if (site.kind === "result-check") return gate.offer(resultCheckRepairs(host, shapes, site), site.check);
  if (site.kind === "default-order") return gate.offer(defaultOrderRepairs(request, shapes, site), site.call);
  return comparatorRepairs(request, site, shapes, gate);
}

export function repairsFor(request: RepairRequest): Repairs {
  return findRepairs(request) ?? { suggestions: [] };
}
