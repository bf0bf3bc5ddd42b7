// Stands in for the calls that turn a date or a number into text for people to read.
import type ts from "typescript";
import { valueOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { isOnly } from "../../ir/shape.ts";
import { NEITHER, type Term } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { literalAt } from "../../syntax/expressions.ts";
import { asMethodCall, isUndefined, lastName, membersOf } from "../../syntax/nodes.ts";

const padded = (value: number, width = 2): string => String(value).padStart(width, "0");

const named = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString("en-US", { ...options, timeZone: "UTC" });

const twelve = (date: Date): number => date.getUTCHours() % 12 || 12;

const TOKENS: readonly [tokens: string, write: (date: Date) => string | number][] = [
  ["YYYY yyyy y", (date) => date.getUTCFullYear()],
  ["YY yy", (date) => padded(date.getUTCFullYear() % 100)],
  ["MMMM LLLL", (date) => named(date, { month: "long" })],
  ["MMM LLL", (date) => named(date, { month: "short" })],
  ["MM LL", (date) => padded(date.getUTCMonth() + 1)],
  ["M", (date) => date.getUTCMonth() + 1],
  ["DD dd", (date) => padded(date.getUTCDate())],
  ["D d", (date) => date.getUTCDate()],
  ["Do do", (date) => String(date.getUTCDate()) + (date.getUTCDate() % 30 === 1 ? "st" : "th")],
  ["dddd EEEE cccc", (date) => named(date, { weekday: "long" })],
  ["ddd EEE ccc", (date) => named(date, { weekday: "short" })],
  ["HH", (date) => padded(date.getUTCHours())],
  ["H", (date) => date.getUTCHours()],
  ["hh", (date) => padded(twelve(date))],
  ["h", twelve],
  ["mm", (date) => padded(date.getUTCMinutes())],
  ["ss", (date) => padded(date.getUTCSeconds())],
  ["SSS", (date) => padded(date.getUTCMilliseconds(), 3)],
  ["A a", (date) => (date.getUTCHours() < 12 ? "AM" : "PM")],
  ["T", () => "T"],
];

const WRITERS = new Map(TOKENS.flatMap(([tokens, write]) => tokens.split(" ").map((token) => [token, write] as const)));

/** Whole patterns that stand for the locale's own, as English has them. */
const OF_MOMENT = new Map([
  ["L", "MM/DD/YYYY"],
  ["l", "M/D/YYYY"],
  ["LL", "MMMM D, YYYY"],
  ["ll", "MMM D, YYYY"],
  ["LLL", "MMMM D, YYYY h:mm A"],
  ["lll", "MMM D, YYYY h:mm A"],
  ["LT", "h:mm A"],
]);
const OF_DATE_FNS = new Map([
  ["P", "MM/DD/YYYY"],
  ["PP", "MMM D, YYYY"],
  ["PPP", "MMMM Do, YYYY"],
  ["Pp", "MM/DD/YYYY, h:mm A"],
  ["p", "h:mm A"],
]);

/** Quoted text, an ordinal, or a run of one letter. */
const PIECE = /\[([^\]]*)\]|'([^']*)'|[Dd]o|([A-Za-z])\3*/g;

/** Nothing, if the text has a token that is not known, and so may be no date pattern at all. */
function dateWriter(written: string, isMomentLike: boolean): ((date: Date) => string) | undefined {
  const pattern = (isMomentLike ? OF_MOMENT : OF_DATE_FNS).get(written) ?? written;
  const tokens = [...pattern.matchAll(PIECE)].map(([piece]) => piece).filter((piece) => /^\w/.test(piece));
  // Alone, a short token means different things in different libraries.
  const isTelling = tokens.length > 1 || (tokens[0]?.length ?? 0) > 2;
  if (!isTelling || !tokens.every((token) => WRITERS.has(token))) return undefined;
  if (isMomentLike && tokens.some((token) => /^d[do]?$/.test(token))) return undefined;
  return (date) => pattern.replace(PIECE, (piece) => String(WRITERS.get(piece)?.(date) ?? piece.slice(1, -1)));
}

export type Formatter = { readonly value: Term } & (
  | { readonly takes: "date"; readonly write: (value: Date) => string }
  | { readonly takes: "number"; readonly write: (value: number) => string }
);

/** Stands for the user's locale, so that no result depends on the machine's. */
const USUAL_LOCALE = "en-US";

export const asDateString = (date: Date): string =>
  date.toUTCString().replace(/^(\w+), (\d+) (\w+) (\d+).*/, "$1 $3 $2 $4");

function literalOptions(host: Host, given: ts.Expression | undefined): Record<string, unknown> | undefined {
  const { ts } = host;
  if (!given || isUndefined(ts, given)) return {};
  const literal = valueOf(host, given, "program");
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const options: Record<string, unknown> = {};
  for (const [name, member] of membersOf(ts, literal)) {
    if (name === "timeZone") continue;
    const written = member && literalAt(ts, member);
    if (name === undefined || written?.value == null) return undefined;
    options[name] = written.value;
  }
  return options;
}

function localeFormatter(
  host: Host,
  value: Term,
  method: string,
  [locale, given]: readonly ts.Expression[],
): Formatter | undefined {
  const options = literalOptions(host, given);
  const tag = locale && valueOf(host, locale, "program");
  if (!options || (tag && host.ts.isArrayLiteralExpression(tag) && tag.elements.length > 0)) return undefined;
  const locales = [...(tag && host.ts.isStringLiteralLike(tag) ? [tag.text] : []), USUAL_LOCALE];
  if (method === "NumberFormat" || (method === "toLocaleString" && isOnly(value.shape, "number")))
    return { value, takes: "number", write: (number) => number.toLocaleString(locales, options) };
  if (method === "toLocaleString" && !isOnly(value.shape, "date")) return undefined;
  const inUtc = { ...options, timeZone: "UTC" };
  const write = (date: Date): string =>
    method === "DateTimeFormat"
      ? new Intl.DateTimeFormat(locales, inUtc).format(date)
      : date[method as "toLocaleString"](locales, inUtc);
  return { value, takes: "date", write: (date) => write(date).replace(/\s/g, " ") };
}

/** `new Intl.DateTimeFormat(…).format(value)`, with the formatter made there or in a variable. */
function intlFormatter(host: Host, value: Term, receiver: ts.Expression): Formatter | undefined {
  const { ts } = host;
  const made = valueOf(host, receiver, "program");
  if (!ts.isNewExpression(made) && !ts.isCallExpression(made)) return undefined;
  const name = /^Intl\.(DateTimeFormat|NumberFormat)$/.exec(made.expression.getText())?.[1];
  return name === undefined ? undefined : localeFormatter(host, value, name, made.arguments ?? []);
}

export const formatterOf = memoize((term: Term, host: Host): Formatter | undefined => {
  const { ts } = host;
  const [value, other] = term.op === "opaque" ? term.args.filter(({ sides }) => sides !== NEITHER) : [];
  const call = term.at.node;
  if (!value || other || !ts.isCallExpression(call)) return undefined;
  const name = lastName(ts, call.expression) ?? "";
  // A key helper that was not followed has the same name, and may do anything.
  if (term.name.startsWith("#f")) return undefined;
  if (name === "toDateString") return { value, takes: "date", write: asDateString };
  if (name === "toUTCString") return { value, takes: "date", write: (date) => date.toUTCString() };
  if (/^toLocale(Date|Time)?String$/.test(name)) return localeFormatter(host, value, name, call.arguments);
  if (!/^(format|toFormat|lightFormat|formatDate|formatInTimeZone)$/.test(name)) return undefined;
  const pattern = term.args.findLast((arg) => typeof arg.value === "string")?.value;
  const receiver = asMethodCall(ts, call)?.receiver;
  if (typeof pattern !== "string") return receiver && intlFormatter(host, value, receiver);
  const write = dateWriter(pattern, name === "format" && term.detail.isMethod === true);
  return write && { value, takes: "date", write };
});
