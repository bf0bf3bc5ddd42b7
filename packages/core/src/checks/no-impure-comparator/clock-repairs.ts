// Reads the clock once, before the sort.
import type ts from "typescript";
import { contains } from "../../syntax/nodes.ts";
import { servesOnlyItsSites } from "../../edits/safety/reach.ts";
import type { Generator, Scene } from "../../edits/scene.ts";
import { atom, call } from "../../edits/source/code.ts";
import { replace } from "../../edits/source/text-edits.ts";
import { freshName, insertBefore, isInList } from "../../edits/source/layout.ts";
import { findAll } from "../../edits/source/expression-forms.ts";

const TIME = /^(Date\.now\(\)|new Date\(\)\.(getTime|valueOf)\(\)|\+new Date(\(\))?)$/;
const DATE = /^new Date(\(\))?$/;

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
  if (!sort || ts.isIterationStatement(sort, true) || request.otherSites.length > 0) return undefined;
  const home = contains(sort, code) ? sort : statementOf(scene, code);
  if (home?.parent !== sort.parent || !servesOnlyItsSites(request, code)) return undefined;
  const anchor = home.pos < sort.pos ? home : sort;
  const isWait = (node: ts.Node): node is ts.Expression => ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  const waits = findAll(ts, sort.parent, isWait).some((wait) => anchor.pos <= wait.pos && wait.end <= sort.end);
  return waits || ts.isCaseOrDefaultClause(anchor.parent) ? undefined : anchor;
}

export const clockReads: Generator = (scene) => {
  const { ts, code } = scene;
  const anchor = anchorFor(scene);
  if (!anchor) return [];
  const name = freshName(ts, anchor.parent, "now");
  const expressions = findAll(ts, code.body, ts.isExpression);
  const times = expressions.filter((node) => TIME.test(node.getText()));
  const dates = expressions.filter((node) => DATE.test(node.getText()) && !times.some((time) => contains(time, node)));
  const edits = [
    ...times.map((node) => replace(ts, node, atom(name))),
    ...dates.map((node) => replace(ts, node, call("new Date", atom(name)))),
  ];
  const support = [insertBefore(ts, anchor, [`const ${name} = Date.now()`])];
  return [{ description: "Read the time once, before sorting", spellings: [edits], support, standing: "choice" }];
};
