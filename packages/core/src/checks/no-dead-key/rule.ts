// The level, description and messages of `no-dead-key`.
import type ts from "typescript";
import type { FaultOf, Rule } from "../../report/rule.ts";

export const RULE = {
  name: "no-dead-key",
  description: "Disallow a key or direction that cannot affect the order",
  level: "warn",
  breaksContract: false,
  help: {
    title: "Sort key or direction has no effect",
    symptom: "A key or a direction is written in the comparator, but can never change the order.",
    remedy: "Make it count, or remove it.",
  },
  messages: {
    comma: "The comma throws away {{comparison}}, so only what follows it decides the order. Join the keys with `||`.",
    statement:
      "{{comparison}} is worked out but not returned, so it has no effect on the order. Return it unless it is 0.",
    inCallback:
      "{{comparison}} is returned to `{{method}}`, which ignores it, so it has no effect on the order. Use a `for…of` loop.",
    repeated:
      "{{comparison}} is reached only by items that already tie on {{key}}, so it never breaks a tie. Compare another key, or remove it.",
    copied:
      "{{comparison}} is the same as an earlier key, so it never breaks a tie. Compare another key, or remove it.",
    sameItem:
      "{{test}} holds only for an item and itself, so {{comparison}} never breaks a tie. Test the first key for a tie instead.",
    sameBranches: "Both branches on {{flag}} give the same order, so the direction never changes. Reverse one of them.",
    alwaysTrue:
      "{{flag}} is {{values}}, all of which count as true, so the direction never changes. Compare it with one of them.",
    noSuchField:
      "{{field}} is always undefined, since {{reason}}, so it orders nothing. Compare a field that is there.",
    notCalled:
      "{{field}} is a method that is not called, so it is the same for every item and orders nothing. Call it.",
    wholeObject:
      "{{value}} is a plain object, and no two of those compare as less or greater. Compare one of its fields.",
    bracketedMap: "{{read}} reads a Map with brackets, which is always undefined, so it orders nothing. Use `get`.",
    invertedGuard:
      "{{key}} is used only where it is missing or empty, so all the other items tie. Turn the test round.",
    neverMatches: "{{test}} is the same for every item, since {{reason}}, so no item is set apart. Correct the test.",
    typeOfPair:
      '{{test}} is always "object", since each item is a pair of key and value, so one branch is never taken. Test the value.',
    undefinedFirst:
      "This puts `undefined` items first, but `sort` never asks about them and puts them last. Use `null`, or add them after the sort.",
    idleCall: "{{call}} {{reason}}, so it orders nothing. {{advice}}",
    directionAsKey:
      '`{{method}}` takes no direction and reads "desc" as a field name, so the order stays ascending. Use `orderBy`.',
    directionAmongKeys:
      '`orderBy` reads this "desc" as a field name, so the order stays ascending. Pass the directions as the next argument.',
    negatedName:
      '`{{method}}` reads {{key}} as a field name, minus and all, so it orders nothing. Use `orderBy` with "desc".',
    noKeyReturned: "This key function returns nothing, so it orders nothing. Return the key.",
    overwritten: "{{comparison}} is overwritten before it is read, so it has no effect on the order. {{advice}}.",
    neverNullish: "{{comparison}} is 0 on a tie, which `??` keeps, so what follows never breaks one. Use `||`.",
    sameDate:
      "{{test}} asks whether the two are one Date object, so equal times never reach the tiebreak. Compare their `getTime()`.",
    unknownDirection: '`orderBy` reverses only for exactly "desc", so with {{direction}} the order stays ascending.',
    spareDirection:
      "`orderBy` has more directions than keys, so {{direction}} applies to nothing. Pass a list with one key for each direction.",
  },
} as const satisfies Rule;

export type OwnFault = FaultOf<typeof RULE> & {
  /** The code to change, where that is not what is underlined. */
  readonly culprit?: ts.Node;
};
