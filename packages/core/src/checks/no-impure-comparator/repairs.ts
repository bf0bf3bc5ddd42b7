// Reads the clock once before the sort, and replaces a random comparator with a fair shuffle.
import type ts from "typescript";
import { choice, nothingToCheck } from "../../edits/candidate.ts";
import { atExpressions } from "../../edits/parts/branches.ts";
import { canSortCopy } from "../../edits/safety/in-place.ts";
import { type RepairGenerator, type Scene, servesOnlyItsSites } from "../../edits/scene.ts";
import { js } from "../../edits/source/code.ts";
import { freshName, indentOf, indentStepOf, insertBefore, lineEndOf, startsLine } from "../../edits/source/layout.ts";
import { isInList } from "../../syntax/branches.ts";
import { findAll } from "../../syntax/expressions.ts";
import { contains, soleResultOf } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { typeAt } from "../../syntax/types.ts";

const TIMES = ["Date.now()", "new Date().getTime()", "new Date().valueOf()", "+new Date()"];

/** The statement that holds `node`, unless a function or a class stands between them. */
function statementOf({ ts }: Scene, node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (it) => {
    if (it !== node && (ts.isFunctionLike(it) || ts.isClassLike(it))) return "quit";
    return isInList(it);
  });
}

/** Where the time can be read: in the run of the block that sorts, with no wait before the sort. */
function anchorFor(scene: Scene): ts.Node | undefined {
  const { ts, site, code, request } = scene;
  const sort = site.consumer.kind === "sort" && site.handover ? statementOf(scene, site.handover) : undefined;
  if (!sort || ts.isIterationStatement(sort, true) || request.sites.length > 1) return undefined;
  const home = contains(sort, code) ? sort : statementOf(scene, code);
  if (home?.parent !== sort.parent || !servesOnlyItsSites(request, code)) return undefined;
  const anchor = home.pos < sort.pos ? home : sort;
  const isWait = (node: ts.Node): node is ts.Expression => ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  const waits = findAll(ts, sort.parent, isWait).some((wait) => anchor.pos <= wait.pos && wait.end <= sort.end);
  return waits || ts.isCaseOrDefaultClause(anchor.parent) ? undefined : anchor;
}

export const clockReads: RepairGenerator = (scene) => {
  const { ts } = scene;
  const anchor = anchorFor(scene);
  if (!anchor) return [];
  const name = freshName(ts, anchor.parent, "now");
  const spellings = atExpressions(scene, (node) => {
    if (match(ts, node, ...TIMES)) return name;
    return match(ts, node, "new Date()") && js`new Date(${name})`;
  });
  const support = [insertBefore(ts, anchor, [`const ${name} = Date.now()`])];
  return [choice("Read the time once, before sorting", spellings.slice(-1), { support })];
};

function isCoinToss({ ts, code }: Scene): boolean {
  const [, result] = ts.isBlock(code.body) && code.body.statements.length > 1 ? [] : soleResultOf(ts, code);
  return !!result && !!match(ts, result, "Math.random() - 0.5", "0.5 - Math.random()");
}

export const shuffles: RepairGenerator = (scene) => {
  const { ts, host, site, code } = scene;
  const { handover, comparator, consumer } = site;
  if (!handover || !ts.isCallExpression(handover) || !ts.isPropertyAccessExpression(handover.expression)) return [];
  const list = handover.expression.expression;
  if (comparator !== code || !isCoinToss(scene) || !/^Array\.(sort|toSorted)$/.test(consumer.name)) return [];
  const { checker } = host;
  const type = checker.getNonNullableType(typeAt(checker, list));
  const isPlainList = checker.isArrayType(type) || Boolean(type.flags & ts.TypeFlags.Any);
  const dot = handover.expression.getChildAt(1);
  if (!isPlainList || !canSortCopy(host, handover, list)) return [];
  const gap = lineEndOf(dot) + indentOf(dot) + (startsLine(dot) ? "" : indentStepOf(dot));
  const steps = [
    `${dot.getText()}map((item) => ({ item, key: Math.random() }))`,
    ".sort((a, b) => a.key - b.key)",
    ".map(({ item }) => item)",
  ];
  const text = (startsLine(dot) ? "" : gap) + steps.join(gap);
  return [
    choice("Shuffle a copy, by one random key for each item", [[{ start: dot.getStart(), end: handover.end, text }]], {
      check: nothingToCheck,
    }),
  ];
};
