// Turns a fault into a finding, with its message and repairs.
import type ts from "typescript";
import type { Check } from "../checks/check.ts";
import { ruleCalled } from "../checks/index.ts";
import { type Candidate, nothingToCheck, type RepairRequest } from "../edits/candidate.ts";
import { wrappingRepairs } from "../edits/causes/by-reference.ts";
import { identityOf, itemsIn, listed } from "../edits/causes/keys/identity.ts";
import { inTurn } from "../edits/parts/comparisons.ts";
import { Gate } from "../edits/safety/gate.ts";
import { dropsTies, type RepairGenerator, type Scene, scenesOf, siblingScenes } from "../edits/scene.ts";
import { merged } from "../edits/source/code.ts";
import type { Host } from "../host.ts";
import { once } from "../memo.ts";
import { lineOf, makersClause } from "../report/conditions.ts";
import { quoted } from "../report/names.ts";
import { fillIn, groundsFor, isStyle, templatesOf } from "../report/rule.ts";
import type { Repairs } from "../results.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { contains } from "../syntax/nodes.ts";
import type { Finding } from "./analyzer.ts";
import { asReported, checkOf } from "./ask-checks.ts";
import { isDeclared } from "./declarations.ts";
import type { Placed } from "./examine.ts";
import { recheckRepair, recheckSupplied } from "./recheck.ts";

/** A helper that takes any items may suit its other users, so the message says which use breaks it. */
function useClause({ fault, node, examined: { site } }: Placed): string {
  if (site.kind !== "comparator" || site.knownBy !== "use" || !fault.at.frame?.isGeneric) return "";
  const use = site.within?.call ?? site.handover ?? site.comparator;
  const isSameFile = use.getSourceFile() === node.getSourceFile();
  if (isSameFile && contains(site.handover ?? site.comparator, node)) return "";
  return ` The items come from ${quoted(use) ?? "the call"} on ${lineOf(use, node)}.`;
}

/** The others are the further sites that run into the same fault; a repair has to suit them all. */
export function findingFor(
  host: Host,
  all: readonly [Placed, ...Placed[]],
  onError: (error: unknown) => void,
): Finding {
  const [placed, ...others] = all;
  const { fault, node } = placed;
  const repairsAs = ({ fault: own, isAtFault, examined: { site, judged } }: Placed): Repairs | undefined => {
    if (!isAtFault || (site.kind === "comparator" && !judged)) return undefined;
    try {
      return repairsFor(checkOf(own), {
        host,

        site,
        sites: all.map(({ examined }) => examined.site),
        fault: own,
        node,
        result: judged?.reading.result,
        recheck: (edits) => recheckRepair(all, edits),
        recheckSupplied: (text) => recheckSupplied(host, site, text),
      });
    } catch (error) {
      onError(error);
      return undefined;
    }
  };
  // A use may wrap the code in a form that no repair suits, while its own declaration does not.
  const declared = others.find(({ examined }) => isDeclared(examined.site));
  const reported = asReported(fault);
  const reporter = ruleCalled(reported.rule);
  const template = templatesOf(reporter)[reported.messageId] ?? "";
  const use = template.includes("{{use}}") && { use: useClause(placed) };
  const data = { ...reported.data, ...use, madeBy: makersClause(fault, node) };
  return {
    rule: reporter.name,
    messageId: reported.messageId,
    grounds: groundsFor(fault),
    data,
    message: fillIn(template, data),
    start: node.getStart(),
    end: node.end,
    onlyIfAlways: isStyle(fault),
    ...(fault.witness && { witness: fault.witness }),
    repairs: once(() => repairsAs(placed) ?? (declared && repairsAs(declared)) ?? { suggestions: [] }),
  };
}

/** In a sorted set a new tie would lose an entry, so there the tie gives way to the identifying keys. */
function withTiebreak(scene: Scene, generate: RepairGenerator): Candidate[] {
  const keys = identityOf(itemsIn(scene));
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
function inEach(scenes: readonly Scene[], generate: RepairGenerator): Candidate[] {
  const found = scenes.flatMap((scene) => generate(scene).slice(0, 1)).filter(({ spellings }) => spellings[0]?.length);
  const [first, second] = found;
  if (!first || !second || first.returns || first.support) return [];
  return [{ ...first, standing: "choice", spellings: [merged(found.map(({ spellings }) => spellings[0] ?? []))] }];
}

/** The first cause that accounts for the fault gives the repairs. */
function comparatorRepairs(
  request: RepairRequest,
  site: ComparatorSite,
  generators: readonly RepairGenerator[],
): Repairs | undefined {
  const gate = new Gate(request);
  const scenes = scenesOf(request, site);
  const wrapped = gate.offer(wrappingRepairs(request, site, scenes[0]), site.comparator);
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
  const siblings = siblingScenes(request, site).filter(({ onlySigns }) => !onlySigns);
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

function repairsFor(check: Check, request: RepairRequest): Repairs | undefined {
  const { site, fault } = request;
  const candidates = check.repairs?.(request, fault);
  if (candidates) {
    const checked =
      site.kind === "comparator" ? candidates : candidates.map((it) => ({ check: nothingToCheck, ...it }));
    return new Gate(request).offer(checked, codeAround(request));
  }
  const generators = check.generators?.[fault.messageId] ?? [];
  return site.kind === "comparator" ? comparatorRepairs(request, site, generators) : undefined;
}
