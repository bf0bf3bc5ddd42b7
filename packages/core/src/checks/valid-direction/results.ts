// Reads the names that a sorted list, or the items at one of its ends, are given.
import type ts from "typescript";
import { type DirectUse, keepsOrder, placeTaken, type Use } from "../../flow/direct-uses.ts";
import type { ListCall } from "../../flow/list-calls.ts";
import { usesOf, usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { reversed } from "../../ir/keys.ts";
import { literalNumber, prefixedBy } from "../../syntax/expressions.ts";
import { unwrap } from "../../syntax/nodes.ts";
import { type Claim, directionNamedBy, endNamedIn, type Measure } from "./names.ts";

const reverses = (use: DirectUse): boolean => use.kind === "list" && use.call.does.order === "reversed";

const isReversedBy = (steps: readonly DirectUse[]): boolean => steps.filter(reverses).length % 2 === 1;

const nameGivenBy = (use: DirectUse): string | undefined =>
  use.kind === "alias" || use.kind === "stored" ? use.name : undefined;

/** `slice(0, 3)` or `take(3)` */
function takesStart(ts: TypeScript, { name, rest: [start, end] }: ListCall): boolean {
  if (name !== "slice" || !start || !end) return name === "take";
  return literalNumber(ts, start) === 0 && !prefixedBy(ts, end, "-");
}

/** The first name that the items at one end, or a field of one, are given. A use that is not followed gives none. */
function claimOfTaking(host: Host, use: Use, measure: Measure): Claim | undefined {
  const call = use.kind === "list" ? use.call : undefined;
  const place = call && takesStart(host.ts, call) ? "first" : placeTaken(host.ts, use);
  if (call?.callback || (place !== "first" && place !== "last")) return undefined;
  const [next] = usesOf(host, use.node, ({ kind, via }) => kind === "member" && via.length < 2);
  const name = next && [...next.via, next].map(nameGivenBy).find(Boolean);
  const end = name && endNamedIn(name, measure);
  if (!end) return undefined;
  const isReversed = isReversedBy(use.via);
  return place === "first"
    ? { name, wanted: end, end: "start", isReversed }
    : { name, wanted: reversed(end), end: "end", isReversed };
}

/** The nearest name alone is the sort's own. A later one may be that of a choice between two orders. */
function claimOfName({ via }: Use, measure: Measure): Claim | undefined {
  const alias = via.find(({ kind }) => kind === "alias");
  const name = alias && nameGivenBy(alias);
  const wanted = name && directionNamedBy(name, measure);
  return wanted ? { name, wanted, isReversed: isReversedBy(via.slice(0, via.indexOf(alias))) } : undefined;
}

export interface Results {
  readonly claims: readonly (Claim | undefined)[];
  /** The list is reversed somewhere, so the sort alone does not give the order that is seen. */
  readonly mayBeReversed: boolean;
}

export function namesOfResult(host: Host, sort: ts.Node, measure: Measure): Results {
  const passed: Use[] = [];
  const ends = usesOfSorted(host, sort, (use) => {
    if (keepsOrder(use)) passed.push(use);
    return keepsOrder(use);
  });
  // A reversal in place also changes what the list's other names see.
  const isTurnedInPlace = passed.some(
    (use) =>
      reverses(use) && use.kind === "list" && use.call.does.mutates && host.ts.isIdentifier(unwrap(host.ts, use.value)),
  );
  const claims = [...passed, ...ends].flatMap((use) => [claimOfName(use, measure), claimOfTaking(host, use, measure)]);
  return { claims: isTurnedInPlace ? [] : claims, mayBeReversed: passed.some(reverses) };
}
