// Reads a direction from a name, as far as that name can be about the key.
import { TIME_WORD } from "../../evidence/values/names.ts";
import { type Direction, inputName, reversed, valuesInKey } from "../../ir/keys.ts";
import { isBuiltin } from "../../ir/operators.ts";
import { isOnly } from "../../ir/shape.ts";
import { argOf, isOneSided, type Term } from "../../ir/term.ts";
import { hasWord, wordsOf } from "../../syntax/words.ts";

/** The direction that a name asks for. */
export interface Claim {
  readonly name: string;
  readonly wanted: Direction;
  /** Set if the name is that of the items at this end. */
  readonly end?: "start" | "end";
  /** The list is reversed between the sort and the name. */
  readonly isReversed?: boolean;
}

/** What a key measures, and the words that it is named with. */
export interface Measure {
  readonly words: readonly string[];
  readonly isTime: boolean;
}

/** More of these is often less of what a name speaks of: rank 1 is the highest, and the newest has the least age. */
const COUNTS_DOWN =
  /^(rank|ranking|priority|position|place|order|index|level|tier|severity|age|ago|elapsed|since|depth)$/;
const MERIT =
  /^(score|likelihood|probability|confidence|rating|votes|similarity|relevance|points|stars|likes|fitness|accuracy)$/;
const AMOUNT = /^(count|total|amount|views|sales|revenue|frequency|usage)$/;
const DEMERIT = /^(distance|dist|cost|price|error|loss|penalty|latency)$/;

const KEEPS_DIRECTION = /^(Number|String|parse(Int|Float)|Date\b.*|new Date|date\..*|text\.(to\w+Case|trim))$/;

/** Nothing for a key that is worked out, such as `now - row.at` or a place in a table, which may run either way. */
export function measureOf(key: Term): Measure | undefined {
  const parts = valuesInKey(key).filter(isOneSided);
  const isPlain = (part: Term): boolean => {
    if (part.op === "get") return isOneSided(argOf(part, 0));
    if (part.op === "opaque") return /(^|\.)(getTime|valueOf|moment|dayjs)$/.test(inputName(part));
    return isBuiltin(part, KEEPS_DIRECTION) || /^(item|assume|cond|instance)$/.test(part.op);
  };
  if (!parts.every(isPlain) || isOnly(key.shape, "boolean")) return undefined;
  const words = parts.flatMap(({ op, name }) => (op === "get" ? wordsOf(name) : []));
  const isDate = parts.some((part) => isOnly(part.shape, "date") || isBuiltin(part, /date/i));
  return {
    words,
    isTime: isDate || words.some((word) => TIME_WORD.test(word) || word === "day" || word === "version"),
  };
}

/** Which end of the key's range a word names: 1 for the lowest, as an ascending list starts with it. */
function endNamedBy(word: string, { words, isTime }: Measure): Direction | undefined {
  const has = (pattern: RegExp): boolean => words.some((it) => pattern.test(it));
  if (has(COUNTS_DOWN)) return undefined;
  if (/^(newest|latest|recent|newer|youngest)$/.test(word)) return isTime ? -1 : undefined;
  if (/^(oldest|earliest|older|soonest)$/.test(word)) return isTime ? 1 : undefined;
  if (/^(best|top|likeliest|winner|worst)$/.test(word)) {
    const best = has(MERIT) || (word === "top" && has(AMOUNT)) ? -1 : has(DEMERIT) && word !== "top" ? 1 : undefined;
    return best && word === "worst" ? reversed(best) : best;
  }
  if (/^(cheapest|nearest|closest)$/.test(word)) return has(DEMERIT) ? 1 : undefined;
  if (/^(highest|largest|biggest|greatest|longest|heaviest|tallest|max|maximum)$/.test(word))
    return isTime && word !== "max" ? undefined : -1;
  return /^(lowest|smallest|shortest|lightest|fewest|min|minimum)$/.test(word) && !(isTime && word !== "min")
    ? 1
    : undefined;
}

function agreed(directions: readonly (Direction | undefined)[]): Direction | undefined {
  const [first, ...others] = directions.filter((it) => it !== undefined);
  return others.every((it) => it === first) ? first : undefined;
}

const NEGATES = /^(not|non|no|reversed?|inverted|inverse|toggle|flip|opposite|next|prev|previous|was|or|least)$/;

/** `asc`, `isDescending` or `SORT_DESC`. */
export function statedDirection(name: string, measure?: Measure): Direction | undefined {
  if (hasWord(name, NEGATES)) return undefined;
  // `desc` is also short for "description".
  const isField = measure?.words.some((word) => word.startsWith("desc")) ?? false;
  return agreed(
    wordsOf(name).map((word) => {
      if (/^(asc|ascend(ing)?|increasing)$/.test(word)) return 1;
      return /^(descend(ing)?|decreasing)$/.test(word) || (word === "desc" && !isField) ? -1 : undefined;
    }),
  );
}

/** The name of a whole order: `byDateDesc`, `newestFirst`, `oldestToNewest`. */
export function directionNamedBy(name: string, measure: Measure): Direction | undefined {
  const words = wordsOf(name);
  if (hasWord(name, NEGATES)) return undefined;
  if (hasWord(name, /^(asc|desc)/))
    return measure.words.some((word) => COUNTS_DOWN.test(word) && !words.includes(word))
      ? undefined
      : statedDirection(name, measure);
  if (words.includes("chronological") || words.includes("chronologically")) return measure.isTime ? 1 : undefined;
  return agreed(
    words.map((word, index) => {
      const end = endNamedBy(word.replace(/^(high|low|new|old)$/, "$1est"), measure);
      const next = words[index + 1];
      if (next === "first" || (next === "to" && index + 2 < words.length)) return end;
      return end && next === "last" ? reversed(end) : undefined;
    }),
  );
}

/** The name of the items at one end: `best`, `latestPost`, `topScores`. */
export function endNamedIn(name: string, measure: Measure): Direction | undefined {
  return hasWord(name, NEGATES) ? undefined : agreed(wordsOf(name).map((word) => endNamedBy(word, measure)));
}

/** The value of an option that picks an order: `"desc"`, `"newest"`, `"price-asc"`. */
export function directionPickedBy(value: string, measure: Measure): Direction | undefined {
  const isOneWord = /^(most )?\w+est$|^(most )?recent$/.test(wordsOf(value).join(" "));
  return directionNamedBy(value, measure) ?? (isOneWord ? endNamedIn(value, measure) : undefined);
}
