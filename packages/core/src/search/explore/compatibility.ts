// Which example items can be in one sort together.
import type { Uniqueness } from "../../evidence/evidence.ts";
import { identifies } from "../../evidence/witnesses/related-values.ts";
import { type Cell, isMissingPick, isSamePick, ITEM_PATH, shareRank, type Subject } from "../../ir/scenes.ts";

/** The cells of an item that constrain which other items can be in the same sort. */
export interface Constraints {
  readonly subject: Subject;
  readonly facts: readonly Cell[];
  readonly identifiers: readonly Cell[];
  readonly identities: readonly Cell[];
}

export function constraintsOf(subject: Subject, unique: Uniqueness): Constraints {
  const facts: Cell[] = [];
  const identifiers: Cell[] = [];
  const identities: Cell[] = [];
  for (const cell of subject.cells.values()) {
    if (!cell.path.includes(ITEM_PATH)) facts.push(cell);
    if (cell.role === "identity") identities.push(cell);
    if (cell.pick.variant.kind === "literal" && !isMissingPick(cell.pick) && identifies(cell, unique))
      identifiers.push(cell);
  }
  return { subject, facts, identifiers, identities };
}

function factsAgree(one: Cell, other: Cell): boolean {
  const isSame = isSamePick(one.pick, other.pick);
  if (one.path === other.path) return isSame;
  if (one.domain.isOneToOne && shareRank(one, other)) return false;
  // Two keys cannot hold one position in a list.
  return !(isSame && one.role.endsWith("index") && one.parent === other.parent && one.pick.value !== -1);
}

function contentsAgree(one: Subject, path: string, other: Subject, otherPath: string): boolean {
  return [...one.cells.values()].every((cell) => {
    const twin = cell.path.includes(path) ? other.cells.get(cell.path.replace(path, otherPath)) : undefined;
    return !twin || isSamePick(cell.pick, twin.pick);
  });
}

function identitiesAgree(one: Constraints, other: Constraints, isOneSubject: boolean): boolean {
  return one.identities.every((mine) =>
    other.identities.every((theirs) => {
      if (!isSamePick(mine.pick, theirs.pick) || (isOneSubject && mine === theirs)) return true;
      const items = [mine, theirs].filter((cell) => cell.parent === ITEM_PATH).length;
      if (items === 2 || (items === 1 && isOneSubject)) return false;
      return contentsAgree(one.subject, mine.parent ?? "", other.subject, theirs.parent ?? "");
    }),
  );
}

const factsFit = (one: Constraints, other: Constraints): boolean =>
  one.facts.every((mine) => other.facts.every((theirs) => factsAgree(mine, theirs)));

/** Whether an item can exist at all, given the captured values. */
export function isPossible(item: Constraints, world: Constraints): boolean {
  return (
    factsFit(item, item) &&
    factsFit(item, world) &&
    identitiesAgree(item, item, true) &&
    identitiesAgree(item, world, false)
  );
}

/** Whether two distinct objects with these contents can be in one sort. */
export function canMeet(one: Constraints, other: Constraints): boolean {
  if (one.identifiers.length === 0 && one.facts.length === 0 && one.identities.length === 0) return true;
  const sharesIdentifier = one.identifiers.some((mine) => {
    const theirs = other.subject.cells.get(mine.path);
    return theirs !== undefined && isSamePick(mine.pick, theirs.pick);
  });
  return !sharesIdentifier && factsFit(one, other) && identitiesAgree(one, other, false);
}
