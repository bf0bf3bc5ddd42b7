// Reports the comments that disable or enable a rule to no effect, each with the edit that removes it.
import type { TextEdit } from "@comparator-contract/core";
import type { Directive } from "@comparator-contract/project";
import type { Comment } from "./comments.ts";
import type { Message } from "./result.ts";

/** One message if the whole comment can go, and otherwise one for each rule. */
export function unusedMessages(directive: Directive<Comment>, unusedIds: readonly string[], source: string): Message[] {
  const { comment, tool, names, enables } = directive;
  const message = (ids: readonly string[], fix: TextEdit | undefined): Message => {
    const text = enables
      ? `Unused ${tool}-enable directive: nothing disables ${ids.join(" or ")} here.`
      : `Unused ${tool}-disable directive: it silences no finding${ids.length > 0 ? ` of ${ids.join(" or ")}` : ""}.`;
    return { ...comment, level: "error", text, fix, suggestions: [], about: "unused comment" };
  };
  if (unusedIds.length < names.length) return unusedIds.map((id) => message([id], withoutRule(directive, id, source)));
  // A space, so that the code on either side does not run together.
  return [message(unusedIds, { start: comment.start, end: comment.end, text: " " })];
}

/** Takes the rule out with the comma after it, or if it is the last, with the comma before. */
function withoutRule({ comment, list }: Directive<Comment>, id: string, source: string): TextEdit | undefined {
  const offset = source.indexOf(list, comment.start);
  const items = [...list.matchAll(/[^\s,]+/g)];
  const at = items.findIndex(([item]) => item.replace(/["']/g, "") === id);
  const [previous, item, next] = [items[at - 1], items[at], items[at + 1]];
  if (!item) return undefined;
  const start = next || !previous ? item.index : previous.index + previous[0].length;
  return { start: offset + start, end: offset + (next?.index ?? item.index + item[0].length), text: "" };
}
