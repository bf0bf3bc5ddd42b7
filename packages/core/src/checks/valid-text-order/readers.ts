// Finds who reads the order of a sorted list: a hash, a key, a comparison, or a person.
import { isEqualityTest, isOnlyCompared } from "../../evidence/results/equality-tests.ts";
import { valuesBehind } from "../../flow/definitions.ts";
import { isEqualityOperand, keepsOrder, makesText, placeTaken } from "../../flow/direct-uses.ts";
import { type OrderUse, usesOfOrder, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { fieldsOf } from "../../ir/keys.ts";
import type { Term } from "../../ir/term.ts";
import { firstOf, memoize } from "../../memo.ts";
import { shown } from "../../report/names.ts";
import { mayBeSearch } from "../../sites/searches/search-sites.ts";
import { asMethodCall, type Invocation, lastName, scopeAround } from "../../syntax/nodes.ts";
import { hasWord, wordsOf } from "../../syntax/words.ts";
import type { SortOrder } from "../sort-order.ts";

const ALGORITHM = /^(md5|sha\d*|hmac|crc\d*|murmur(hash)?\d*|xxh(ash)?\d*|blake\d\w?|keccak\d*|fnv\d\w?)$/;
const MAKES_HASHER = /^(create(Hash|Hmac|Sign|Verify)|CryptoHasher)$/;
const SHARED_STORE = /^(redis|memcached?|kv)$/;
const KEY_NAME = /(^| )(hash|signature|fingerprint|digest|checksum|etag|sign|canonical|(cache|idempotency) key)( |$)/;
const SHOWING_FIELD = /^(innerHTML|innerText|textContent|options|choices)$/;

const isAlgorithm = (name: string | undefined): boolean => hasWord(name, ALGORITHM);

function makesHasher(ts: TypeScript, call: Invocation): boolean {
  const name = lastName(ts, call.expression);
  return (
    MAKES_HASHER.test(name ?? "") || isAlgorithm(name) || isAlgorithm(lastName(ts, asMethodCall(ts, call)?.receiver))
  );
}

function leavesProcess(host: Host, use: OrderUse): boolean {
  const { ts } = host;
  if (use.kind !== "argument") return false;
  const member = asMethodCall(ts, use.call);
  if (member?.method === "update") {
    const chain = valuesBehind(host, member.receiver, (it) => [asMethodCall(ts, it)?.receiver]);
    const hasher = chain.findLast((it) => ts.isCallOrNewExpression(it) && makesHasher(ts, it));
    // A hash of each item alone does not depend on their order.
    if (!hasher || !use.item) return hasher !== undefined;
    return hasher.pos < use.item.pos && ts.findAncestor(use.item, (it) => it === scopeAround(ts, hasher)) !== undefined;
  }
  if (use.item) return false;
  const owner = lastName(ts, member?.receiver) ?? "";
  if (owner === "subtle") return /^(digest|sign|verify)$/.test(member?.method ?? "");
  if (hasWord(owner, SHARED_STORE)) return use.index === 0 && use.via.some(makesText);
  const isHashOfLibrary = member?.method === "hash" && /^(crypto|Bun)$/.test(owner);
  return isHashOfLibrary || isAlgorithm(lastName(ts, use.call.expression)) || isAlgorithm(owner);
}

/** A name on the way that calls the list's text a hash or a key. */
function keyNameOf(ts: TypeScript, use: OrderUse): string | undefined {
  const steps = [...use.via, use];
  const textFrom = steps.findIndex(makesText);
  const names = steps.slice(textFrom < 0 ? -1 : textFrom).map((step) => {
    if (step.kind === "argument") return lastName(ts, step.call.expression);
    return textFrom >= 0 && (step.kind === "alias" || step.kind === "stored") ? step.name : undefined;
  });
  return use.item ? undefined : names.find((name) => KEY_NAME.test(wordsOf(name ?? "").join(" ")));
}

function isDisplay(ts: TypeScript, use: OrderUse): boolean {
  if (use.kind === "markup") return !use.item && use.attribute !== "key";
  if (use.kind === "stored") return SHOWING_FIELD.test(use.name ?? "");
  if (use.kind === "template") return ts.isTemplateExpression(use.node) && /<[a-z]+[ >]/.test(use.node.head.text);
  const [separator] = use.kind === "list" && use.call.name === "join" ? use.call.rest : [];
  return !!separator && ts.isStringLiteralLike(separator) && /^(, |<br)/.test(separator.text);
}

/** A comparator with no `sort` in sight has no known reader, and nor has a use that is not followed. */
const readersOf = memoize(({ host, sort }: SortOrder): readonly OrderUse[] => (sort ? usesOfOrder(host, sort) : []));

/** The hash function, or the store that other machines share, as words for a message. */
export function hashFed(order: SortOrder): string | undefined {
  const use = readersOf(order).find((it) => leavesProcess(order.host, it));
  return use?.kind === "argument" ? shown(use.call.expression) : undefined;
}

/** The same, where only a name says so. */
export function keyFed(order: SortOrder): string | undefined {
  const name = firstOf(readersOf(order), (use) => keyNameOf(order.host.ts, use));
  return name && `\`${name}\``;
}

/** Whether code depends on this very order, or on nothing but its being fixed. */
export function isReadByMachine(order: SortOrder): boolean {
  const { host, sort } = order;
  const compares = (use: OrderUse): boolean =>
    !use.item &&
    (isEqualityTest(host, use) ||
      (use.kind === "argument" && mayBeSearch(host.ts, use.call)) ||
      (use.via.some(makesText) && (isEqualityOperand(use) || use.kind === "key")));
  if (hashFed(order) ?? keyFed(order) ?? readersOf(order).some(compares)) return true;
  return sort !== undefined && isOnlyCompared(host, sort);
}

/** The list is sorted only to take its first or last item, so nobody reads its order. */
export function givesOnlyAnEnd({ host, sort }: SortOrder): boolean {
  const uses = sort ? usesOfSorted(host, sort, keepsOrder) : [];
  return uses.length > 0 && uses.every((use) => /^(first|last)$/.test(placeTaken(host.ts, use) ?? ""));
}

export const isReadByPerson = (order: SortOrder): boolean =>
  order.consumer === "table" || readersOf(order).some((use) => isDisplay(order.host.ts, use));

/** The uses of the same part of each item as `text` is. */
function usesOfText(order: SortOrder, text: Term): OrderUse[] {
  const fields = fieldsOf(text)?.join();
  const fieldsTo = ({ via }: OrderUse): string =>
    via.flatMap((it) => (it.kind === "member" ? (it.name ?? "*") : [])).join();
  return readersOf(order).filter((use) => use.item && fieldsTo(use) === fields);
}

/** Whether it is put on a page as text. */
export function isShown(order: SortOrder, text: Term): boolean {
  const shows = (use: OrderUse): boolean => {
    if (use.kind === "markup") return use.attribute === undefined || /^(label|title|text|primary)$/.test(use.attribute);
    return use.kind === "stored" ? use.name === "label" : use.kind === "template" && isDisplay(order.host.ts, use);
  };
  return order.consumer === "table" || usesOfText(order, text).some(shows);
}

export function isParsed(order: SortOrder, text: Term): boolean {
  const callees = usesOfText(order, text).flatMap((use) => (use.kind === "argument" ? use.call.expression : []));
  return callees.some((callee) => /^(Number|parseInt|parseFloat)$/.test(lastName(order.host.ts, callee) ?? ""));
}
