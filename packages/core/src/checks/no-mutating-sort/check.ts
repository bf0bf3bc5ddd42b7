// Finds a sort in place of a list that belongs to someone else.
import type ts from "typescript";
import { type Candidate, choice, quote } from "../../edits/candidate.ts";
import { canSortCopy, restOf } from "../../edits/safety/in-place.ts";
import { overwrite } from "../../edits/source/code.ts";
import { assumes } from "../../evidence/evidence.ts";
import type { Source } from "../../flow/backward/trail.ts";
import { callersOf } from "../../flow/callers.ts";
import { type DirectUse, directUsesOf, isHookDependency } from "../../flow/direct-uses.ts";
import { listCallAt } from "../../flow/list-calls.ts";
import { mentionsOf } from "../../flow/mentions.ts";
import type { Host } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { isFunctionNode, parentOf, unwrap } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import type { Check } from "../check.ts";
import { ownerOf } from "./owners.ts";
import type { OwnFault } from "./rule.ts";
import { nameOfTaker } from "./shared-sources.ts";

/** With no project, the `lib` is a guess. */
function hasToSorted({ program, projectOptions, checker }: Host, list: ts.Expression): boolean {
  const isProject = (projectOptions ?? program.getCompilerOptions()).configFilePath !== undefined;
  return isProject && checker.getNonNullableType(typeAt(checker, list)).getProperty("toSorted") !== undefined;
}

/** Whether later code may count on the order under another name: an alias, the whole that holds it, or an argument. */
function isReadUnderAnotherName(host: Host, sort: ts.Node, { route }: Source): boolean {
  const { ts } = host;
  const runsOnTheSpot = (code: ts.Node): boolean =>
    !!listCallAt(ts, parentOf(ts, code)) || nameOfTaker(ts, code) === "useMemo";
  const scope =
    ts.findAncestor(sort, (it) => ts.isSourceFile(it) || (ts.isFunctionLike(it) && !runsOnTheSpot(it))) ?? sort;
  const calls = isFunctionNode(ts, scope) ? callersOf(host, scope).calls : [];
  const rest = restOf(ts, scope, sort);
  return route.some(({ node, path }) => {
    const showsOrder = (use: DirectUse): boolean =>
      use.kind === "member"
        ? use.name !== "length" && (path.length === 0 || use.name === undefined)
        : !isHookDependency(ts, use);
    const later = mentionsOf(host, node, rest).filter(({ pos }) => pos >= sort.end);
    return (
      calls.some((call) => call === parentOf(ts, node)) || later.some((it) => directUsesOf(ts, it).some(showsOrder))
    );
  });
}

function sortedCopies(host: Host, sorting: Sorting): Candidate[] {
  const { call, node, list } = sorting;
  const owner = list && ownerOf(host, sorting, list);
  if (
    !owner ||
    !host.ts.isIdentifier(node) ||
    !canSortCopy(host, call, list) ||
    isReadUnderAnotherName(host, call, owner.source)
  )
    return [];
  const edit = overwrite(node, hasToSorted(host, list) ? "toSorted" : "slice().sort");
  return [choice(`Sort a copy, and leave ${quote(list.getText())} as it is`, [[edit]])];
}

function mutationAt(host: Host, sorting: Sorting): OwnFault | undefined {
  const { isInPlace, list, node } = sorting;
  const owner = isInPlace && list ? ownerOf(host, sorting, list) : undefined;
  if (!list || !owner || (!owner.isHarmShown && assumes(host, "unshared-order"))) return undefined;
  const data = { list: shown(unwrap(host.ts, list)), owner: owner.name, method: sorting.method };
  return { messageId: owner.messageId, data, at: atNode(node) };
}

export const check: Check<OwnFault> = {
  atSorting: ({ host, sorting }) => mutationAt(host, sorting),
  atMutatingHelper: ({ host, sorting }) => mutationAt(host, sorting),
  repairs: ({ host, site }) => (site.kind === "sorting" && site.library === undefined ? sortedCopies(host, site) : []),
};
