// The functions in which a fault may be mended, and who else a change to them affects.
import type ts from "typescript";
import { type ShapeReader, shapesOf } from "../evidence/types/shape-reader.ts";
import type { Use } from "../flow/direct-uses.ts";
import { usesToRun } from "../flow/uses.ts";
import type { Host, TypeScript } from "../host.ts";
import { type Frame, framesAround, type Origin } from "../ir/term.ts";
import { reachable } from "../ir/walk.ts";
import { distinct } from "../memo.ts";
import type { ComparatorSite } from "../sites/site.ts";
import { type Branch, branchesIn } from "../syntax/branches.ts";
import { contains, type FunctionWithBody, hasBody, returnedExpressions, unwrap } from "../syntax/nodes.ts";
import type { Candidate, RepairRequest } from "./candidate.ts";
import { Operands } from "./parts/operands.ts";
import { returnsOnlySigns } from "./safety/return-types.ts";
import { type Code, ZERO } from "./source/code.ts";

/** One function in which a fault may be mended. */
export interface Scene {
  readonly request: RepairRequest;
  readonly site: ComparatorSite;
  readonly host: Host;
  readonly ts: TypeScript;
  readonly shapes: ShapeReader;
  readonly code: FunctionWithBody;
  readonly operands: Operands;
  /** The places in the function that the fault and its witness point to, the likeliest first. */
  readonly suspects: readonly ts.Node[];
  readonly returned: readonly ts.Expression[];
  readonly branches: readonly Branch[];
  /** The branches at those places, the likeliest first. */
  readonly suspectBranches: readonly Branch[];
  /** The consumer or the return type allows only -1, 0 and 1. */
  readonly onlySigns: boolean;
  /** What to return when neither item goes first: 0, or in a sorted set perhaps a further key. */
  readonly tie: Code;
}

/** Proposes the rival readings for one cause. */
export type RepairGenerator = (scene: Scene) => readonly Candidate[];

const MAX_SCENES = 3;

function placesOf({ fault, node }: RepairRequest): Origin[] {
  const runs = fault.trace?.runs ?? [];
  const passed = runs.flatMap(({ leaf, path, nanDifference }) => [
    leaf,
    ...path.map(({ cond }) => cond).toReversed(),
    ...(nanDifference ? [nanDifference] : []),
  ]);
  const origins = [{ node, frame: fault.at.frame }, fault.at, ...[fault.term ?? [], passed].flat().map(({ at }) => at)];
  return [...origins, ...origins.flatMap(({ frame }) => frame?.caller ?? [])];
}

/** A caller that returns only signs may pass this function's result on. */
const mustGiveSigns = (host: Host, frame: Frame | undefined): boolean =>
  framesAround({ frame }).some(({ callee }) => hasBody(host.ts, callee) && returnsOnlySigns(host, callee));

function isAt(ts: TypeScript, { node, test, yes, no }: Branch, suspect: ts.Node): boolean {
  const isResult = (result?: ts.Expression): boolean =>
    !!result && [result.parent, unwrap(ts, result)].includes(suspect);
  return suspect === node || contains(test, suspect) || isResult(yes) || isResult(no);
}

function scenesAt(request: RepairRequest, site: ComparatorSite, origins: readonly Origin[]): Scene[] {
  const { host, node } = request;
  const { ts } = host;
  const isExact = request.sites.some((it) => it.kind === "comparator" && it.consumer.protocol === "exact");
  const scenes: Scene[] = [];
  const own = origins.filter(
    (it) => it.frame && contains(it.frame.callee, it.node) && contains(node.getSourceFile(), it.node),
  );
  for (const { frame } of own) {
    const code = frame?.callee;
    if (!frame || !code || !hasBody(ts, code) || scenes.some((it) => it.code === code)) continue;
    const suspects = distinct(own.filter((it) => it.frame?.callee === code).map((it) => it.node));
    const branches = branchesIn(ts, code.body);
    scenes.push({
      request,
      site,
      host,
      ts,
      shapes: shapesOf(host),
      code,
      suspects,
      branches,
      operands: new Operands(host, frame),
      returned: returnedExpressions(ts, code),
      suspectBranches: distinct(suspects.flatMap((suspect) => branches.filter((it) => isAt(ts, it, suspect)))),
      onlySigns: isExact || mustGiveSigns(host, frame),
      tie: ZERO,
    });
    if (scenes.length === MAX_SCENES) break;
  }
  return scenes;
}

/** The functions of the reported file that the witness passes through, starting with the one at fault. */
export function scenesOf(request: RepairRequest, site: ComparatorSite): Scene[] {
  return scenesAt(request, site, placesOf(request));
}

/** The functions written side by side in the comparator, as in `descending ? (a, b) => … : (a, b) => …`. */
export function siblingScenes(request: RepairRequest, site: ComparatorSite): Scene[] {
  const { host, result } = request;
  if (!result || hasBody(host.ts, site.comparator)) return [];
  const origins = reachable(result).flatMap(({ at }) => (contains(site.comparator, at.node) ? at : []));
  return scenesAt(request, site, origins);
}

/** The uses through which `code` may run other than in the comparators that reported the fault. */
export function otherUsesOf(request: RepairRequest, code: ts.Node): Use[] {
  const isInComparator = (node: ts.Node): boolean =>
    request.sites.some((it) => it.kind === "comparator" && it.knownBy === "use" && contains(it.comparator, node));
  return usesToRun(request.host, code, isInComparator);
}

export const servesOnlyItsSites = (request: RepairRequest, code: ts.Node): boolean =>
  otherUsesOf(request, code).length === 0;

export function dropsTies(request: RepairRequest): boolean {
  return request.sites.some((site) => "consumer" in site && site.consumer.ties === "dropped");
}
