// The text of the messages about orders that are lawful, but not what was meant.
export const INTENT_MESSAGES = {
  "valid-sort-key": {
    numberText: '{{cause}}, so "{{greater}}" sorts before "{{lesser}}". Compare the numbers themselves.',
    dateText: '{{cause}}, so "{{greater}}" sorts before the earlier "{{lesser}}". Compare the dates themselves.',
    datePart: "{{cause}}, so {{later}} sorts before the earlier {{earlier}}. Compare the whole date.",
    zeroRank:
      "{{lookUp}} is 0 for {{first}}, which counts as missing and becomes {{fallback}}, so it no longer sorts before {{next}}. Use `??`.",
    zeroIndex:
      "{{lookUp}} is 0 for {{first}}, which counts as missing and becomes {{fallback}}, so it no longer sorts before {{next}}. Test for -1.",
    versionText: '{{key}} is compared as text, so "1.10.0" sorts before "1.9.0". Compare its parts as numbers.',
    unlisted:
      "{{lookUp}} is -1 for {{value}}, so it sorts before {{first}} and all the others. Give unlisted values a place.",
  },
  "no-dead-key": {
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
  "no-discarded-sort": {
    result: "`{{method}}` returns a sorted copy, which is never used, so {{list}} keeps its old order. Use the result.",
    copy: "{{list}} is a new list that nothing reads after this sort, so the original keeps its old order. Use the sorted list.",
    integerKeys:
      "{{maker}} makes an object with integer keys, which always lists 1 before 2, so the sorted order is lost. Use a Map or keep the array.",
    sortedAgain:
      "The next sort is by {{key}}{{reason}}, so nothing of this order is left. Remove one sort, or put both keys in one comparator.",
  },
  "no-mutating-sort": {
    props:
      "{{list}} comes from props, and `sort` reorders it in place, so the parent's data changes behind React's back. Sort a copy.",
    state:
      "{{list}} is React state, and `sort` reorders it in place, so other readers get the new order while React sees no change. Sort a copy.",
    store:
      "{{list}} belongs to the store, and `sort` reorders it in place, which throws if it is frozen and else changes it for every reader. Sort a copy.",
  },
} as const;
