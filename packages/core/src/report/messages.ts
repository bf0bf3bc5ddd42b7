// The text of every message.
import type { RuleName } from "../results.ts";
import { INTENT_MESSAGES } from "./intent-messages.ts";

const CAUSE_AND_HARM = "{{cause}}: {{harm}}. {{advice}}{{use}}";

/** Each gives the cause, the items and what goes wrong, then what to do. `use` names the sort that breaks a helper. */
export const MESSAGES = {
  "valid-result": {
    boolean:
      "A boolean is never negative, but {{consumer}} needs a three-way result{{example}}. Return a negative number, 0 or a positive number.",
    bigint: "This is a bigint, which {{consumer}} cannot use as a result{{example}}. Wrap it in Number().",
    text: "This is a string, but {{consumer}} needs a number{{example}}. Return a negative number, 0 or a positive number.",
    promise:
      "The result is a promise, which {{consumer}} does not wait for, so nothing is ordered. Work out the keys first, then sort with a synchronous comparator.",
    noReturn: "One path returns nothing, {{effect}}{{example}}. Return a number on every path.",
    notExact:
      "The result must be exactly -1, 0 or 1 for {{consumer}}{{example}}. Compare with < and >, or wrap it in Math.sign().",
    threeWayForLessThan:
      "This is a three-way result, but {{consumer}} takes any number but 0 to mean that the first item goes first, so {{consequence}}. Return a < b.",
    threeWayForEquality:
      "This is a three-way result, but {{consumer}} takes any number but 0 to mean equal, which is the reverse. Test the result with === 0.",
    comparatorForKey:
      "This is a comparator, but {{consumer}} calls it on one item at a time to get a sort key, so {{consequence}}. Pass a function that returns the key.",
  },
  "no-impure-comparator": {
    random:
      "A random value gives one pair different answers, so the order is neither sorted nor a fair shuffle. Draw one random key per item before sorting, or use a Fisher-Yates shuffle.",
    clock:
      "The clock moves during the sort, so one pair can get different answers. Read the time once, before sorting.",
    counter:
      "The result depends on state that each call changes, so one pair can get different answers. Work out the keys before sorting.",
    patternState:
      "This regular expression has a `g` or `y` flag, so each match starts where the last one ended, and one pair can get different answers. Remove the flag.",
    itemWrite:
      "The comparator changes an item, as often as the engine happens to compare it. Work on a copy, or make the change before sorting.",
    arrayWrite:
      "The comparator changes the array that is being sorted, so the outcome depends on the engine. Make the change before or after sorting.",
  },
  "no-hash-tiebreaker": {
    hash: "The order falls back on a hash, which is arbitrary, and when two items collide {{effect}}. Break ties on a field that identifies the item.",
    objectText:
      'The order falls back on an object\'s text, which is "[object Object]" for every item, so when it is reached {{effect}}. Break ties on a field that identifies the item.',
  },
  "no-unsafe-subtraction": {
    wraps: "This wraps the difference to 32 bits, which can flip its sign: {{harm}}. Return the difference as it is.",
    rounded: "This rounds small differences to 0: {{harm}}. Return the difference as it is, or round each key first.",
    nan: CAUSE_AND_HARM,
    nanResult: "{{difference}} is NaN for {{pair}}, {{effect}}. {{advice}}{{use}}",
    precision:
      "Number() cannot tell bigints apart past 2^53, so 9007199254740993n ties with 9007199254740992n. Subtract first and convert the difference, or compare with < and >.",
    always: "This comparison is made by subtraction. Compare with < and > instead.",
  },
  "no-unsafe-constants": {
    oneSided: CAUSE_AND_HARM,
    neverTaken:
      "These results are never {{sign}}, so {{consequence}}. Return a negative number, 0 or a positive number.",
    constant:
      "Every pair gets {{value}} whichever comes first, so the order depends on the engine. Compare a key of each item, or call reverse() if that is what is meant.",
    alwaysZero:
      "Every pair ties, so {{consumer}} takes all keys for one and keeps a single entry. Compare a key that identifies each item.",
    always:
      "This comparison returns only 1, -1 and 0 constants. Return a difference, or the result of a compare function, instead.",
  },
  "no-mismatched-operands": {
    sameOperand:
      "Both sides read the same item, so this comparison never tells two items apart. Read one side from each operand.",
    strayOperand:
      "Both sides take `{{field}}` from the same item, so the other item's is never read. Read each side from its own operand.",
    ignoredOperand: "The result ignores the {{which}} operand: {{harm}}. Compare the same key of both operands.",
    differentKeys: CAUSE_AND_HARM,
    localeOptions:
      "These options are in the locale's place, so they are ignored. Pass undefined as the locale, and the options after it.",
  },
  "valid-sorted-keys": {
    tiesNotZero: "{{cause}}: {{example}}, so {{consumer}} cannot match a key that it holds. {{advice}}",
    changedKey:
      "This changes `{{field}}` while the key is stored in {{consumer}}, which orders by it, so entries can no longer be found. Remove the key, change it, and insert it again.",
    outsideState:
      "The order reads `{{name}}`, which can change while keys are stored in {{consumer}}, so entries can no longer be found. Order by the key's own fields.",
  },
  "require-zero-on-ties": {
    tiesNotZero: "{{cause}}: {{example}}, so {{consequence}}. {{advice}}",
    neverZero: "The result is never 0, so {{consumer}} never finds a match. Return 0 when the two are equal.",
  },
  "valid-ordering": {
    brokenLaw: CAUSE_AND_HARM,
    throws:
      "A missing {{name}} makes this throw a TypeError, as for {{pair}}. Sort missing values to one end first.{{use}}",
    refused: "This throws a TypeError, because {{reason}}. {{advice}}",
    badLocale: "This throws a RangeError, because {{tag}} is not a language tag. {{advice}}",
    negatedTwice:
      "The result is flipped for descending order, but {{consumer}} negates it too, so both directions sort the same way. Always return the ascending order.",
  },
  "consistent-with-equals": {
    tiesUnequal: "{{cause}}: {{pair}} tie although {{reason}}, so {{consequence}}. {{advice}}",
    splitsEqual:
      "The order tells apart what `{{equals}}` does not: {{pair}} are equal but do not tie, so {{consequence}}. Compare exactly what `{{equals}}` compares.",
  },
  "require-comparator": {
    defaultOrder: "Without a comparator, {{consumer}} misorders {{items}}: {{consequence}}. Pass a comparator.",
  },
  "no-exact-result-check": {
    equality:
      "A comparator promises only a sign, so this test for exactly {{constant}} can miss. Test for {{instead}} instead.",
    threshold:
      "This result can be a fraction, so a test against {{constant}} misses {{missed}}. Test for {{instead}} instead.",
    switch:
      "A comparator promises only a sign, so a case for exactly {{constant}} can miss. Switch on Math.sign() of the result.",
  },
  ...INTENT_MESSAGES,
} as const satisfies Record<RuleName, Record<string, string>>;

export function fillIn(template: string, data: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_placeholder, name: string) => {
    const value = data[name];
    if (value === undefined) throw new Error(`No value for {{${name}}}`);
    return value;
  });
}
