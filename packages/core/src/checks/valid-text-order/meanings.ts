// What the name of a text suggests that it holds.
import { hasWord, wordsOf } from "../../syntax/words.ts";

/** Two texts, in the order in which they wrongly come out. */
export type Example = readonly [first: string, second: string];

const WITH_DIGITS: readonly (readonly [RegExp, Example])[] = [
  [/(^| )(pre ?release|release( name| tag)?|build( name| tag)?)$/, ["beta10", "beta9"]],
  [/(^| )(version|semver|firmware|revision)( name| string)?$/, ["1.10.0", "1.9.0"]],
  [/(^| )ip(v4)?( addr(ess)?)?$/, ["10.0.0.10", "10.0.0.9"]],
  [/(^| )(file ?name|base ?name)$/, ["scan10.png", "scan9.png"]],
  [/(^| )(host ?name|(node|server|pod|port|disk|device|interface) name)$/, ["node10", "node9"]],
  [
    /(^| )(room|floor|seat|bed|aisle|shelf|slot|rack|gate|chapter|episode|season|lesson|sprint|chromosome)( name| label)?$/,
    ["A10", "A9"],
  ],
  [/(?<!phone|mobile|account|card|serial|fax)(^| )(number|num|no|nr)$/, ["10", "9"]],
  [/(^| )(count|amount|price|total|quantity|size|balance|score|port|percent(age)?|duration)$/, ["10", "9"]],
];

const OF_PEOPLE_OR_PLACES =
  /(^| )((first|last|full|given|family|sur) ?name|(country|city|town|author|artist)( name)?|(translated|locali[sz]ed)( \w+)?|t|translate|translation|format message|gettext)$/;
const FOR_PEOPLE = /(^| )(\w*name|title|label|caption|heading|description|subject|text|display)$/;
/** Of one case, or of a fixed form. */
const FOR_MACHINES =
  /(^| )(u?u?id|key|code|hash|sha|slug|path|ur[il]|href|type|kind|status|state|date|day|month|year|week|time|timestamp|at|on|created|updated|modified|start|end|iso|order|rank|index|position|priority|value|locale|(path|class|tag|type|field|prop|property|attribute|event|method|module|package|rule|dir|table|column|metric|index|var|variable|param|header) ?name)$/;

/** `fileNames` gives "file name". */
export function phraseOf(name: string): string {
  return wordsOf(name)
    .join(" ")
    .replace(/ (list|array|set)$/, "")
    .replace(/ies$/, "y")
    .replace(/sses$/, "ss")
    .replace(/(?<![su])s$/, "");
}

export const digitsSuggestedBy = (phrase: string): Example | undefined =>
  WITH_DIGITS.find(([pattern]) => pattern.test(phrase))?.[1];

/** With no type, the other names may as well be those of numbers. */
export const isAlwaysText = (phrase: string): boolean => /(name|label|(^| )ip|addr(ess)?|semver)$/.test(phrase);

export const mayHaveAccents = (phrase: string): boolean => OF_PEOPLE_OR_PLACES.test(phrase);

export const isForMachines = (phrase: string): boolean => FOR_MACHINES.test(phrase);

export const isForPeople = (phrase: string): boolean =>
  mayHaveAccents(phrase) || (FOR_PEOPLE.test(phrase) && !isForMachines(phrase));

/** `sortKey` or `column`: the field that a table's user has picked. */
export const picksColumn = (code: string): boolean =>
  hasWord(code, /^(sort(ed|ing)?|sortby|order|orderby|col|column)$/);
