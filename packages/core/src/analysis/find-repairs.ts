// Finds the repairs for one fault.
import type ts from "typescript";
import type { Check } from "../checks/check.ts";
import { type Candidate, nothingToCheck } from "../edits/candidate.ts";
import { wrappingRepairs } from "../edits/causes/by-reference.ts";
import { identityIn } from "../edits/causes/keys/tiebreaks.ts";
import { inTurn } from "../edits/parts/comparisons.ts";
import { listed } from "../edits/parts/identity.ts";
import type { RepairRequest } from "../edits/request.ts";
import { Gate } from "../edits/safety/gate.ts";
import { dropsTies } from "../edits/safety/reach.ts";
import { type Generator, type Scene, scenesOf, siblingScenes } from "../edits/scene.ts";
import { merged } from "../edits/source/text-edits.ts";
import { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Repairs } from "../results.ts";
import type { ComparatorSite } from "../sites/site.ts";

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
  generators: readonly Generator[],
): Repairs | undefined {
  const scenes = scenesOf(request, site, shapes);
  const wrapped = gate.offer(wrappingRepairs(request, site, shapes, scenes[0]), site.comparator);
  if (wrapped) return wrapped;
  const mayNeedTiebreak = dropsTies(request) || site.consumer.kind === "unknown";
  for (const scene of scenes) {
    for (const generate of generators) {
      const repairs =
        gate.offer(generate(scene), scene.code) ??
        (mayNeedTiebreak ? gate.offer(withTiebreak(scene, generate), scene.code) : undefined);
      if (repairs) return repairs;
    }
  }
  const siblings = siblingScenes(request, site, shapes).filter(({ onlySigns }) => !onlySigns);
  for (const generate of siblings.length > 1 ? generators : []) {
    const repairs = gate.offer(inEach(siblings, generate), site.comparator);
    if (repairs) return repairs;
  }
  return undefined;
}

/** The code that the edits lie in. */
function codeAround({ host, site, node }: RepairRequest): ts.Node {
  if (site.kind === "result-check") return site.check;
  return site.kind === "default-order" ? site.call : (host.ts.findAncestor(node, host.ts.isFunctionLike) ?? node);
}

function findRepairs(check: Check, request: RepairRequest): Repairs | undefined {
  const { host, site, fault } = request;
  const shapes = new ShapeReader(host);
  const gate = new Gate(request);
  const candidates = check.repairs?.(request, fault, shapes);
  if (candidates) {
    const checked = site.kind === "sorting" ? candidates.map((it) => ({ ...it, check: nothingToCheck })) : candidates;
    return gate.offer(checked, codeAround(request));
  }
  const generators = check.generators?.[fault.messageId] ?? [];
  return site.kind === "comparator" ? comparatorRepairs(request, site, shapes, gate, generators) : undefined;
}

export function repairsFor(check: Check, request: RepairRequest): Repairs {
  return findRepairs(check, request) ?? { suggestions: [] };
}
