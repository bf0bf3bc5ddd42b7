// Rules out most files by their text, before they are parsed.
import type { OwnConsumers } from "../consumers.ts";
import { memoize } from "../memo.ts";
import { arePairNames, isComparatorName } from "../syntax/words.ts";
import { type Catalogue, catalogueFor, COMMON_PROPERTIES } from "./catalogue/catalogue.ts";
import { BUILDER_CALL } from "./declared/built-sites.ts";
import { NEW_SET } from "./own-sets/set-signs.ts";
import { SEARCH_SIGN } from "./searches/search-sites.ts";

const SORT_CALL = /\b(?:sort|toSorted)(?:["'`]\])?\s*(?:(?:!|\?\.)\s*)?(?:[(<]|\.call\b)/;

/** A call of a helper whose result may be dropped, as in `sortRows(rows);`. */
const SORT_STATEMENT = /(?:\b_*(?:sort|orderBy)\w{0,40}|Sort(?:ed)?(?:By\w{0,40})?)\((?!\))/;

/** A subclass may set its own `equals` against an inherited `compareTo`. */
const EQUALITY_METHOD = /(?<![\w$.])(?:equals|isEqual)\([^()]{1,120}\)(?:: [\w ]{1,60})?\s*\{/g;

const COMMON_PROPERTY_FUNCTION = new RegExp(
  String.raw`\b(?:${[...COMMON_PROPERTIES].join("|")})["']?\s*(?:[:=][\s{]*(?:function\b|\()|\()`,
);

const ORDER_TYPE = /\bOrd(?:er|ering)?</;

/** The end of a name that may be a comparator's, where code follows, and does not give it text for a value. */
const NAME_IN_CODE =
  /(?:[cC]ompar|COMPAR|[cC]mp|CMP|[sS]ort|SORT|[oO]rder)[\w$]{0,60}(?=\s*[(<>=:,;)}[\]|?!])(?!\s*[:=]\s*["'`])/g;

/** `byId` is as often a map, so it counts only where it is called, passed on or given a function. */
const BY_KEY_FUNCTION = /\b_*(?:by[A-Z_]|BY_)[\w$]{0,60}(?:[()<]|\s*[=:]\s*(?:[(<]|function\b))/;

const PARAMETER = String.raw`(?:([\w$]+)|\{[^{}()]{1,120}\}|\[[^[\]()]{1,80}\])\s*(?:\??:[^()=]{1,120}?)?`;
const TWO_PARAMETERS = new RegExp(
  String.raw`\(\s*${PARAMETER},\s*${PARAMETER}(?:,\s*)?\)\s*(?::\s*[\w |-]{1,30})?(=>|\{)`,
  "g",
);

/** Far enough back to see a callee's name, or the `function` keyword. */
const LOOK_BEHIND = 40;
const LOOK_AHEAD = 400;
/** An array method's callback, or the value of a variable with no type. */
const EXPECTS_NO_COMPARATOR =
  /\b(?:(?:map|forEach|filter|reduce|reduceRight|every|some)\(|(?:const|let|var) [\w$]+ =)\s*(?:function\s*)?$/;
const RESULT_TYPE = /^\s*(?:void|boolean|string|number|unknown|any)\b/;
const SIGN = /\s(?:-|[<>]=?)\s|[\w)\]]-[\w(]|-1|[?:] ?1\b|return 1\b|[cC]ompar|cmp/;

function hasComparatorName(text: string): boolean {
  for (const { 0: end, index } of text.matchAll(NAME_IN_CODE)) {
    const start = /[\w$]*$/.exec(text.slice(Math.max(0, index - LOOK_BEHIND), index))?.[0] ?? "";
    const name = start + end;
    if (isComparatorName(name) || isComparatorName(name.replace(/s$/, ""))) return true;
  }
  return false;
}

/** A brace at the start of a line ends a top-level statement, so `extends` is looked for only after the last one. */
function hasEqualityInSubclass(text: string): boolean {
  return [...text.matchAll(EQUALITY_METHOD)].some(({ index }) =>
    text.slice(text.lastIndexOf("\n}", index) + 1, index).includes(" extends "),
  );
}

/** `one - two`, or one field read from both. */
function comparesBoth(body: string, first: string, second: string): boolean {
  const uses = new Set(body.match(/[\w$]+(?:\??\.[\w$]+| - [\w$]+)/g));
  if (uses.has(`${first} - ${second}`) || uses.has(`${second} - ${first}`)) return true;
  return [...uses].some((use) => use.startsWith(`${first}.`) && uses.has(second + use.slice(first.length)));
}

/** Any callee may ask for a comparator, so a function that takes a pair is a candidate. */
function hasPairFunction(text: string): boolean {
  for (const { 0: head, 1: first, 2: second, 3: opener, index } of text.matchAll(TWO_PARAMETERS)) {
    const before = text.slice(Math.max(0, index - LOOK_BEHIND), index);
    if ((opener !== "=>" && !/\bfunction\s*$/.test(before)) || EXPECTS_NO_COMPARATOR.test(before)) continue;
    const body = text.slice(index + head.length, index + head.length + LOOK_AHEAD);
    if (RESULT_TYPE.test(body) || !SIGN.test(body)) continue;
    if (first === undefined || second === undefined) {
      if (first === second) return true;
    } else if (arePairNames(first, second) || comparesBoth(body, first, second)) return true;
  }
  return false;
}

const anyOf = (words: Iterable<string>): string =>
  [...words].map((word) => word.replace(/[^\w\s]/g, String.raw`\$&`)).join("|");

const consumerTest = memoize((catalogue: Catalogue): ((text: string) => boolean) => {
  const properties = [...catalogue.properties].filter((name) => !COMMON_PROPERTIES.has(name));
  const names = new RegExp(
    String.raw`(?<![\w$])(?:${anyOf([...catalogue.tellingNames, ...properties])})(?=\s*[(<.,;:=){}\]]|["']:| as |\r?\n|$)`,
  );
  const packages = new RegExp(
    String.raw`(?:\bfrom|\b(?:import|require)\s*\((?:\s*\/\*.*?\*\/)?)\s*["'](${anyOf(catalogue.namesByPackage.keys())})(["'/])`,
    "g",
  );
  // A module of a package may be imported under any name: `import Queue from "mnemonist/heap"`.
  const usesPackage = (text: string, [, pkg = "", end]: RegExpExecArray): boolean =>
    end === "/" ||
    [...(catalogue.namesByPackage.get(pkg) ?? [])].some((name) => name === "default" || text.includes(name));
  return (text) => names.test(text) || [...text.matchAll(packages)].some((match) => usesPackage(text, match));
});

/** False means that the file has no site. Needs no parser. */
export function mayHaveSites(text: string, settings: OwnConsumers): boolean {
  return (
    SORT_CALL.test(text) ||
    SORT_STATEMENT.test(text) ||
    hasComparatorName(text) ||
    SEARCH_SIGN.test(text) ||
    BY_KEY_FUNCTION.test(text) ||
    consumerTest(catalogueFor(settings))(text) ||
    COMMON_PROPERTY_FUNCTION.test(text) ||
    NEW_SET.test(text) ||
    ORDER_TYPE.test(text) ||
    BUILDER_CALL.test(text) ||
    hasEqualityInSubclass(text) ||
    hasPairFunction(text)
  );
}
