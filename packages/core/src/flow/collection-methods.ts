// What the name of a method says that it does to a sorted collection or a heap. No two libraries name them all alike.
import { wordsOf } from "../syntax/words.ts";

export type CollectionEffect = "insert" | "remove" | "reset" | "read";

export function effectOnCollection(method: string): CollectionEffect | undefined {
  if (/^(?:insert|upsert|add|set|setElement|setIfNotPresent|put|push|emplace|enq|enqueue|offer)$/.test(method))
    return "insert";
  if (/^(?:erase|delete|remove|pop|poll|deq|shift|extract|take)/.test(method)) return "remove";
  if (method === "clear") return "reset";
  const asks =
    /^(?:has|get|find|contains|includes|first|last|min|max|peek|lower|upper|floor|ceiling|higher|forEach|to|is)(?![a-z])/;
  const shows = /^(?:size|empty|count|front|back|top|at|keys|values|entries|keysArray|r?[bB]egin|r?[eE]nd)$/;
  return asks.test(method) || shows.test(method) ? "read" : undefined;
}

export const givesKeys = (method = ""): boolean => /^(?:keys|keysArray|(?:min|max|first|last)Key)$/.test(method);

/** Not `get`, which may give a map's value, nor a name such as `getCopy` or `findAndRemove`. */
export const givesItems = (method: string): boolean =>
  /^(?:forEach|values|toArray|front|back|first|last|min|max|find|at|getElementByPos)$/.test(method);

/** In whatever kind of object: `unshift`, `addLast`, `insertAt`, `pushback`. */
export function storesArgument(method: string): boolean {
  const [verb = ""] = wordsOf(method);
  return /^(?:push|unshift|concat|add|set|put|insert|append)/.test(verb) || effectOnCollection(verb) === "insert";
}

export const maySearchOrInsert = (method: string): boolean =>
  /search|find|bound|bisect|index|locate|position|insert|add|put|set|with|compar/i.test(method);
