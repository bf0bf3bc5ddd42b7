// A test that sends some items to another comparison, or to none, without ordering them against the rest.
import type ts from "typescript";
import { isOnly } from "../../../ir/shape.ts";
import { contains, isUndefined } from "../../../syntax/nodes.ts";
import { type Branch, isFixed, suspectBranches } from "../../parts/branches.ts";
import { asWritten, fails, holds, mirroring } from "../../parts/conditions.ts";
import { flaggedLast } from "../../parts/comparisons.ts";
import type { Generator, Scene } from "../../scene.ts";
import { type Group, groupOf, separating, toEitherEnd } from "../../parts/separation.ts";
import { binary, type Code } from "../../source/code.ts";
import { type Edits, replace } from "../../source/text-edits.ts";
import { isRepeatable } from "../../source/purity.ts";
import { asBinary, EQUAL, partsOf, prefixedBy, UNEQUAL } from "../../source/expression-forms.ts";
import { hasMissingValue } from "./unordered-values.ts";

interface Guard {
  readonly branch: Branch;
  /** The items that are kept from the main comparison. */
  readonly outsiders: Group;
  /** What a pair with an outsider gets. */
  readonly fallback: ts.Expression | undefined;
  readonly isAboutMissing: boolean;
}

function testsForMissing({ ts, shapes }: Scene, test: ts.Expression): boolean {
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  if (equality) return isUndefined(ts, equality.right) || equality.right.kind === ts.SyntaxKind.NullKeyword;
  return !isOnly(shapes.ofNode(prefixedBy(ts, test, "!") ?? test), "boolean");
}

/** `a.x && b.x` or `!a.x || !b.x`: one test, made of both operands. */
function asGuard(scene: Scene, branch: Branch): Guard | undefined {
  const { ts, host, operands } = scene;
  const needsBoth = asBinary(ts, branch.test, ["&&"]) !== undefined;
  const parts = partsOf(ts, branch.test, needsBoth ? "&&" : "||").filter((part) => operands.isOneSided(part));
  const paired = parts.filter((part) => parts.some((other) => operands.areMirrors(part, other)));
  const [sample] = paired;
  if (!sample || !isRepeatable(host, branch.test)) return undefined;
  const isOutside = (isFirst: boolean): Code =>
    paired
      .filter((part) => operands.isFirst(part) === isFirst)
      .map((part) => (needsBoth ? fails : holds)(scene, part, asWritten(ts)))
      .reduce((all, next) => binary(all, "||", next));
  const outsiders = { first: isOutside(true), second: isOutside(false) };
  return {
    branch,
    outsiders,
    fallback: needsBoth ? branch.no : branch.yes,
    isAboutMissing: testsForMissing(scene, sample),
  };
}

function aroundGuard(scene: Scene, { branch, fallback }: Guard, group: Group): (Edits | undefined)[] {
  const { ts, onlySigns, tie } = scene;
  const replaced = fallback && [replace(ts, fallback, flaggedLast(group.first, group.second, onlySigns, tie))];
  const ahead = ts.isIfStatement(branch.node) ? separating(scene, branch.node, group) : undefined;
  const preceded = ahead ?? (fallback && separating(scene, fallback, group));
  return isFixed(scene, fallback) ? [replaced, ahead] : [preceded, replaced];
}

/** An item that fails the guard ties with everything, or is ordered by another key. */
export const guardedPairs: Generator = (scene) => {
  const [guard] = suspectBranches(scene).flatMap((branch) => asGuard(scene, branch) ?? []);
  if (!guard) return [];
  const what = guard.isAboutMissing ? "missing values" : guard.outsiders.first;
  const isWitnessed = guard.isAboutMissing && hasMissingValue(scene) && contains(guard.branch.node, scene.request.node);
  const readings = toEitherEnd(what, (turn) => aroundGuard(scene, guard, turn(guard.outsiders)));
  return readings.map((reading) => ({ ...reading, isWitnessed }));
};

/** `a.done ? byCost : byWeight`: one operand chooses the key for both. */
export const keysChosenByOneSide: Generator = (scene) => {
  const { ts, operands } = scene;
  const branch = suspectBranches(scene).find(({ test, yes }) => operands.isOneSided(test) && !isFixed(scene, yes));
  const mirrored = branch && mirroring(scene, branch.test);
  if (!branch || !mirrored) return [];
  const group = groupOf(
    scene,
    branch.test,
    holds(scene, branch.test, asWritten(ts)),
    holds(scene, branch.test, mirrored),
  );
  return toEitherEnd(group.first, (turn) => [separating(scene, branch.node, turn(group))]);
};
