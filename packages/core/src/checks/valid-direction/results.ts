// Reads the names that a sorted list, or the items at one of its ends, are given.
import type ts from "typescript";
import { type DirectUse, directUsesOf, keepsOrder, placeTaken, type Use } from "../../flow/direct-uses.ts";
import { usesOfSorted } from "../../flow/uses.ts";
import type { Host, TypeScript } from "../../host.ts";
import { type Direction, reversed } from "../../ir/keys.ts";
import { lastName } from "../../syntax/nodes.ts";
import type { Claim } from "./flags.ts";
import { directionNamedBy, endNamedIn, type Measure } from "./names.ts";

export interface ResultClaim extends Claim {
  /** Set if the name is that of the items at this end. */
  readonly end?: "start" | "end";
  /** The list is reversed between the sort and the name. */
  readonly isReversed: boolean;
}

const reverses = (use: DirectUse): boolean => use.kind === "list" && use.call.does.order === "reversed";

/** The name that an expression's value, or a field of it, is given on the spot. */
function nameGiven(ts: TypeScript, node: ts.Node, depth = 0): string | undefined {
  if (ts.isBindingElement(node)) return lastName(ts, node.name);
  const [use] = directUsesOf(ts, node);
  if ((use?.kind === "alias" || use?.kind === "stored") && use.name !== undefined) return use.name;
  const goesOn = use?.kind === "member" || (use?.kind === "alias" && ts.isBinaryExpression(use.node));
  return use && goesOn && depth < 2 ? nameGiven(ts, use.node, depth + 1) : undefined;
}

/** `slice(0, 3)` or `take(3)` */
const takesStart = (use: DirectUse): boolean =>
  use.kind === "list" &&
  (use.call.name === "take" ||
    (use.call.name === "slice" &&
      use.call.rest.length === 2 &&
      /^0,[^-]/.test(use.call.rest.map((it) => it.getText()).join())));

function claimOfTaking(ts: TypeScript, use: Use, measure: Measure): ResultClaim | undefined {
  const isTested = use.kind === "list" && use.call.callback !== undefined;
  const place = takesStart(use) ? "first" : isTested ? undefined : placeTaken(ts, use);
  const name = place === "first" || place === "last" ? nameGiven(ts, use.node) : undefined;
  const end = name === undefined ? undefined : endNamedIn(name, measure);
  if (name === undefined || !end) return undefined;
  const isReversed = use.via.filter(reverses).length % 2 === 1;
  return {
    name,
    wanted: place === "first" ? end : reversed(end),
    end: place === "first" ? "start" : "end",
    isReversed,
  };
}

function claimsOfNames({ via }: Use, measure: Measure): ResultClaim[] {
  // The nearest name alone is the sort's own. A later one may be that of a choice between two orders.
  const index = via.findIndex((step) => step.kind === "alias");
  const step = via[index];
  const name = step?.kind === "alias" ? step.name : undefined;
  const wanted: Direction | undefined = name === undefined ? undefined : directionNamedBy(name, measure);
  return name !== undefined && wanted
    ? [{ name, wanted, isReversed: via.slice(0, index).filter(reverses).length % 2 === 1 }]
    : [];
}

export interface Results {
  readonly claims: readonly ResultClaim[];
  /** The list is reversed somewhere, so the sort alone does not give the order that is seen. */
  readonly mayBeReversed: boolean;
}

export function resultsOf(host: Host, sort: ts.Node, measure: Measure): Results {
  const passed: Use[] = [];
  const ends = usesOfSorted(host, sort, (use) => {
    if (keepsOrder(use)) passed.push(use);
    return keepsOrder(use);
  });
  const uses = [...passed, ...ends];
  // A reversal in place also changes what the list's other names see.
  const isTurnedInPlace = passed.some(
    (use) => reverses(use) && use.kind === "list" && use.call.does.mutates && host.ts.isIdentifier(use.value),
  );
  const claims = uses.flatMap((use) =>
    [...claimsOfNames(use, measure), claimOfTaking(host.ts, use, measure) ?? []].flat(),
  );
  return { claims: isTurnedInPlace ? [] : claims, mayBeReversed: passed.some(reverses) };
}
