// Writes a date by a pattern such as "DD/MM/YYYY", in the tokens that the date libraries share.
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
export function dateWriter(written: string, isMomentLike: boolean): ((date: Date) => string) | undefined {
  const pattern = (isMomentLike ? OF_MOMENT : OF_DATE_FNS).get(written) ?? written;
  const tokens = [...pattern.matchAll(PIECE)].map(([piece]) => piece).filter((piece) => /^\w/.test(piece));
  // Alone, a short token means different things in different libraries.
  const isTelling = tokens.length > 1 || (tokens[0]?.length ?? 0) > 2;
  if (!isTelling || !tokens.every((token) => WRITERS.has(token))) return undefined;
  if (isMomentLike && tokens.some((token) => /^d[do]?$/.test(token))) return undefined;
  return (date) => pattern.replace(PIECE, (piece) => String(WRITERS.get(piece)?.(date) ?? piece.slice(1, -1)));
}
