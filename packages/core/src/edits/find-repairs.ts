// Finds the repairs for one fault.
import { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Repairs } from "../results.ts";
import type { ComparatorSite } from "../sites/site.ts";
import type { Candidate } from "./candidate.ts";
import { wrappingRepairs } from "./causes/uses/by-reference.ts";
import { defaultOrderRepairs } from "../checks/require-comparator/repairs.ts";
import { isIntentRule } from "../results.ts";
import { intentRepairs } from "../analysis/intent-repairs.ts";
import { generatorsFor } from "./causes/broken-laws.ts";
import { resultCheckRepairs } from "../checks/no-exact-result-check/repairs.ts";
import { identityIn } from "./causes/keys/tiebreaks.ts";
import { Gate } from "./safety/gate.ts";
import { listed } from "./parts/identity.ts";
import { inTurn } from "./parts/comparisons.ts";
import { dropsTies } from "./safety/reach.ts";
import type { RepairRequest } from "./request.ts";
import { type Generator, type Scene, scenesOf, siblingScenes } from "./scene.ts";
import { merged } from "./source/text-edits.ts";

/** In a sorted set a new tie would lose an entry, so there the tie gives way to the identifying keys. */
function withTiebreak(scene: Scene, generate: Generator): Candidate[] {
  const keys = identityIn(scene);
  if (keys.length === 0) return [];
  return generate({ ...scene, tie: inTurn(keys, scene.onlySigns) })
    .filter(({ addsTies }) => addsTies)
    .map((candidate) => ({
      ...candidate,
      description: `${candidate.description}, and break ties on ${listed(keys)}`,
      standing: "choice",
      addsTies: false,
    }));
}

/** The first reading, applied to all the functions that have it: one of them mended alone leaves the order broken. */
function inEach(scenes: readonly Scene[], generate: Generator): Candidate[] {
  const found = scenes.flatMap((scene) => generate(scene).slice(0, 1)).filter(({ spellings }) => spellings[0]?.length);
  const [first, second] = found;
  if (!first || !second || first.returns || first.support) return [];
  return [{ ...first, standing: "choice", spellings: [merged(found.map(({ spellings }) => spellings[0] ?? []))] }];
}

/** The first cause that accounts for the fault gives the repairs. */
function comparatorRepairs(
  request: RepairRequest,
  site: ComparatorSite,
  shapes: ShapeReader,
  gate: Gate,
): Repairs | undefined {
  const scenes = scenesOf(request, site, shapes);
  const wrapped = gate.offer(wrappingRepairs(request, site, shapes, scenes[0]), site.comparator);
  if (wrapped) return wrapped;
  const mayNeedTiebreak = dropsTies(request) || site.consumer.kind === "unknown";
  for (const scene of scenes) {
    for (const generate of generatorsFor(request.fault)) {
      const repairs =
        gate.offer(generate(scene), scene.code) ??
        (mayNeedTiebreak ? gate.offer(withTiebreak(scene, generate), scene.code) : undefined);
      if (repairs) return repairs;
    }
  }
  const siblings = siblingScenes(request, site, shapes).filter(({ onlySigns }) => !onlySigns);
  for (const generate of siblings.length > 1 ? generatorsFor(request.fault) : []) {
    const repairs = gate.offer(inEach(siblings, generate), site.comparator);
    if (repairs) return repairs;
  }
  return undefined;
}

function findRepairs(request: RepairRequest): Repairs | undefined {
  const { host, site } = request;
  const shapes = new ShapeReader(host);
  const gate = new Gate(request);
  if (isIntentRule(request.fault.rule))
    return gate.offer(
      intentRepairs(request),
      host.ts.findAncestor(request.node, host.ts.isFunctionLike) ?? request.node,
    );
  if (site.kind === "result-check") return gate.offer(resultCheckRepairs(host, shapes, site), site.check);
  if (site.kind === "default-order") return gate.offer(defaultOrderRepairs(request, shapes, site), site.call);
  return site.kind === "comparator" ? comparatorRepairs(request, site, shapes, gate) : undefined;
}

export function repairsFor(request: RepairRequest): Repairs {
  return findRepairs(request) ?? { suggestions: [] };
}
