// What the items that show a fault need of the data, and so how sure the fault is.
import type ts from "typescript";
import { type Cell, type Oddity, type Pick, shareRank } from "../../ir/scenes.ts";
import { slotsUsed } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import { allCellsOf, type Group, groupsOf, type Trace } from "../../ir/traces.ts";
import { branchLeaves } from "../../ir/walk.ts";
import { distinct } from "../../memo.ts";
import { type Grounds, GROUNDS } from "../../results.ts";

/** Something that the data must have, beyond everyday values. */
export interface Need {
  readonly oddity: Oddity;
  /** The input that has the odd value, or the read that finds nothing. */
  readonly subject: Cell | Term;
  /** The code in sight that makes the value. */
  readonly maker: ts.Node | undefined;
}

export const isStronger = (one: Grounds, other: Grounds): boolean => GROUNDS.indexOf(one) < GROUNDS.indexOf(other);

function needsIn({ first, cells }: Group): Need[] {
  const need = (oddity: Oddity | undefined, ...picks: Pick[]): Need[] =>
    oddity ? [{ oddity, subject: first, maker: first.domain.makerOf?.(oddity, picks) }] : [];
  const ofPairs = cells.flatMap(({ domain, pick }, index) =>
    cells.slice(index + 1).flatMap((other) => need(domain.oddityOfPair?.(pick, other.pick), pick, other.pick)),
  );
  // Where values must be close together, or of different lengths, the smallest is only one way to get that.
  const isIncidental = ({ oddity }: Pick): boolean => ofPairs.length > 0 && (oddity === "zero" || oddity === "empty");
  const ofOne = cells.flatMap(({ pick }) => (isIncidental(pick) ? [] : need(pick.oddity, pick)));
  const all = [...ofOne, ...ofPairs];
  // One value that nothing in sight makes is enough to put the need in doubt.
  return distinct(all.map(({ oddity }) => oddity)).flatMap((oddity) => {
    const alike = all.filter((it) => it.oddity === oddity);
    return alike.find(({ maker }) => !maker) ?? alike.slice(0, 1);
  });
}

/** The input of an open type that led a table or a helper to give nothing, where that made a difference NaN. */
function unhandledIn(witness: Trace): Need[] {
  const givesNothing = ({ op, value }: Term): boolean => op === "const" && (value === undefined || Number.isNaN(value));
  const keys = witness.runs.flatMap(({ nanDifference }) => nanDifference?.args ?? []);
  const slots = keys.filter((key) => branchLeaves(key).some(givesNothing)).flatMap((key) => [...slotsUsed(key)]);
  const open = groupsOf(witness).find(({ slot, first }) => slots.includes(slot) && first.domain.isOpen);
  return open ? [{ oddity: "unhandled", subject: open.first, maker: undefined }] : [];
}

function sharedRankIn(witness: Trace): Need[] {
  const cells = allCellsOf(witness);
  const shared = cells.find((one) => cells.some((other) => shareRank(one, other)));
  return shared ? [{ oddity: "shared", subject: shared, maker: undefined }] : [];
}

export function needsOf(witness: Trace): Need[] {
  const needs = oddValuesIn(witness);
  // Items are made as alike as the fault allows, so beside another doubtful value equal ranks may be incidental.
  return groundsOf(needs) === "admitted" ? needs : [...needs, ...sharedRankIn(witness)];
}

function oddValuesIn(witness: Trace): Need[] {
  const captured = groupsOf({ ...witness, items: [witness.world] });
  const needs = [...groupsOf(witness), ...captured].flatMap(needsIn);
  // Those are why a read finds nothing, and say it better.
  const [read] = needs.some(({ oddity }) => ["uneven", "empty", "unparsable"].includes(oddity))
    ? []
    : witness.failedReads;
  if (read) return [...needs, { oddity: "missing", subject: read, maker: undefined }];
  return needs.length > 0 ? needs : unhandledIn(witness);
}

export function groundsOf(needs: readonly Need[]): Grounds {
  if (needs.length === 0) return "ordinary";
  return needs.every(({ maker }) => maker) ? "made" : "admitted";
}
