// Finds a sort of one page of a list that is in no order itself.
import { assumes } from "../../evidence/evidence.ts";
import { ELEMENT } from "../../flow/backward/trail.ts";
import { type ListCall, listCallAt } from "../../flow/list-calls.ts";
import { sourcesOf } from "../../flow/sources.ts";
import { usesBefore } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { atNode } from "../../ir/term.ts";
import { shown } from "../../report/names.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { literalNumber } from "../../syntax/expressions.ts";
import { hasWord, namesWrittenIn } from "../../syntax/words.ts";
import type { OwnFault } from "./rule.ts";

const PAGING = /^(page|offset|skip|start|limit)$/;

function cutsPage(ts: TypeScript, { does, rest }: ListCall): boolean {
  const isFromStart = rest[0] && literalNumber(ts, rest[0]) === 0;
  return does.drops === "place" && !isFromStart && rest.some((it) => hasWord(namesWrittenIn(ts, it), PAGING));
}

export function sortedPageAt(host: Host, { list, node }: Sorting): OwnFault | undefined {
  const { ts } = host;
  if (!list || assumes(host, "pages-come-sorted")) return undefined;
  for (const { route } of sourcesOf(host, list, { path: [ELEMENT] })) {
    const steps = route.filter(({ path }) => path.length === 1);
    const calls = steps.flatMap((step) => listCallAt(ts, step.node) ?? []);
    const cut = calls.find((call) => cutsPage(ts, call));
    const isSorted =
      calls.some(({ does }) => does.order === "sorted") ||
      (cut && usesBefore(host, cut.list).some((use) => use.kind === "list" && use.call.does.order === "sorted"));
    if (cut && !isSorted) return { messageId: "sortedPage", data: { cut: shown(cut.node) }, at: atNode(node) };
  }
  return undefined;
}
