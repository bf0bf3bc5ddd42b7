// Finds who reads the order of a sorted list: a hash, a key, a comparison, or a person.
import type ts from "typescript";
import { areOnlyComparisons, isEqualityTest } from "../../evidence/results/equality-tests.ts";
import { isEqualityOperand, keepsOrder, makesText, placeTaken } from "../../flow/direct-uses.ts";
import { valueOf } from "../../flow/names.ts";
import { type OrderUse, usesOfOrder, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { shown } from "../../report/names.ts";
import { mayBeSearch } from "../../sites/searches/search-sites.ts";
import { asMethodCall, lastName, scopeAround } from "../../syntax/nodes.ts";
import { wordsOf } from "../../syntax/words.ts";

const ALGORITHM = /^(md5|sha\d*|hmac|crc\d*|murmur(hash)?\d*|xxh(ash)?\d*|blake\d\w?|keccak\d*|fnv\d\w?)$/;
const MAKES_HASHER = /^(create(Hash|Hmac|Sign|Verify)|CryptoHasher)$/;
const SHARED_STORE = /^(redis|memcached?|kv)$/;
const KEY_NAME = /(^| )(hash|signature|fingerprint|digest|checksum|etag|sign|canonical|(cache|idempotency) key)( |$)/;
const SHOWING_FIELD = /^(innerHTML|innerText|textContent|options|choices)$/;

const isAlgorithm = (name: string | undefined): boolean => wordsOf(name ?? "").some((word) => ALGORITHM.test(word));

/** The call that makes the object in `hasher.update(…)`. */
function hasherBehind(host: Host, receiver: ts.Expression): ts.Node | undefined {
  const { ts } = host;
  const made = valueOf(host, receiver);
  if (!ts.isCallOrNewExpression(made)) return undefined;
  const chained = asMethodCall(ts, made);
  if (chained?.method === "update") return hasherBehind(host, chained.receiver);
  const name = lastName(ts, made.expression);
  return MAKES_HASHER.test(name ?? "") || isAlgorithm(name) || isAlgorithm(lastName(ts, chained?.receiver))
    ? made
    : undefined;
}

function leavesProcess(host: Host, use: OrderUse): boolean {
  const { ts } = host;
  if (use.kind !== "argument") return false;
  const member = asMethodCall(ts, use.call);
  if (member?.method === "update") {
    const hasher = hasherBehind(host, member.receiver);
    // A hash of each item alone does not depend on their order.
    if (!hasher || !use.item) return hasher !== undefined;
    return hasher.pos < use.item.pos && ts.findAncestor(use.item, (it) => it === scopeAround(ts, hasher)) !== undefined;
  }
  if (use.item) return false;
  const owner = lastName(ts, member?.receiver) ?? "";
  if (owner === "subtle") return /^(digest|sign|verify)$/.test(member?.method ?? "");
  if (wordsOf(owner).some((word) => SHARED_STORE.test(word))) return use.index === 0 && use.via.some(makesText);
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
  if (use.kind === "template") return holdsTag(ts, use.node);
  const [separator] = use.kind === "list" && use.call.name === "join" ? use.call.rest : [];
  return !!separator && ts.isStringLiteralLike(separator) && /^(, |<br)/.test(separator.text);
}

function holdsTag(ts: TypeScript, template: ts.Node): boolean {
  return ts.isTemplateExpression(template) && /<[a-z]+[ >]/.test(template.head.text);
}

export class Readers {
  readonly #host: Host;
  readonly #sort: ts.Node | undefined;
  #found: readonly OrderUse[] | undefined;

  /** A comparator with no `sort` in sight has no known reader. */
  constructor(host: Host, sort: ts.Node | undefined) {
    this.#host = host;
    this.#sort = sort && host.ts.isCallExpression(sort) ? sort : undefined;
  }

  get #uses(): readonly OrderUse[] {
    return (this.#found ??= this.#sort ? usesOfOrder(this.#host, this.#sort) : []);
  }

  /** The hash function, or the store that other machines share, as words for a message. */
  hash(): string | undefined {
    const use = this.#uses.find((it) => leavesProcess(this.#host, it));
    return use?.kind === "argument" ? shown(use.call.expression) : undefined;
  }

  /** The same, where only a name says so. */
  namedKey(): string | undefined {
    const name = this.#uses.map((use) => keyNameOf(this.#host.ts, use)).find(Boolean);
    return name && `\`${name}\``;
  }

  /** Whether code depends on this very order, or on nothing but its being fixed. */
  includeMachine(): boolean {
    const host = this.#host;
    const sort = this.#sort;
    const compares = (use: OrderUse): boolean =>
      !use.item &&
      (isEqualityTest(host.ts, use) ||
        (use.kind === "argument" && mayBeSearch(host.ts, use.call)) ||
        (use.via.some(makesText) && (isEqualityOperand(use) || use.kind === "key")));
    if (!sort) return false;
    if (this.hash() ?? this.namedKey() ?? this.#uses.some(compares)) return true;
    return areOnlyComparisons(host.ts, (through) => usesOfSorted(host, sort, through));
  }

  /** The list is sorted only to take its first or last item, so nobody reads its order. */
  takeOnlyAnEnd(): boolean {
    const uses = this.#sort ? usesOfSorted(this.#host, this.#sort, keepsOrder) : [];
    return uses.length > 0 && uses.every((use) => /^(first|last)$/.test(placeTaken(this.#host.ts, use) ?? ""));
  }

  includePerson(): boolean {
    return this.#uses.some((use) => isDisplay(this.#host.ts, use));
  }

  #usesOfField(fields: readonly string[]): OrderUse[] {
    const fieldsTo = ({ via }: OrderUse): string =>
      via.flatMap((it) => (it.kind === "member" ? (it.name ?? "*") : [])).join();
    return this.#uses.filter((use) => use.item && fieldsTo(use) === fields.join());
  }

  /** Whether this field of each item is put on a page as text. */
  seeField(fields: readonly string[]): boolean {
    return this.#usesOfField(fields).some((use) => {
      if (use.kind === "markup")
        return use.attribute === undefined || /^(label|title|text|primary)$/.test(use.attribute);
      return use.kind === "stored"
        ? use.name === "label"
        : use.kind === "template" && holdsTag(this.#host.ts, use.node);
    });
  }

  parseField(fields: readonly string[]): boolean {
    return this.#usesOfField(fields).some(
      (use) =>
        use.kind === "argument" &&
        /^(Number|parseInt|parseFloat)$/.test(lastName(this.#host.ts, use.call.expression) ?? ""),
    );
  }
}
