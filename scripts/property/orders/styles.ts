// Orders that go through a library or a test of text, lawful and mistaken. Each style gets a figure of its own.
import type { Mistake } from "./faulty-orders.ts";
import type { Order } from "./lawful-orders.ts";

export interface Style {
  readonly name: string;
  /** The TypeScript type of its keys. */
  readonly type: string;
  readonly keys: readonly string[];
  readonly lawful: readonly Order[];
  readonly mistakes: readonly Mistake[];
}

/** The line that a generated file needs if it mentions this name. */
export const PRELUDE: Readonly<Record<string, string>> = {
  dayjs: 'import dayjs from "dayjs";',
  moment: 'import moment from "moment";',
  DateTime: 'import { DateTime } from "luxon";',
  fns: 'import * as fns from "date-fns";',
  Temporal: 'import { Temporal } from "@js-temporal/polyfill";',
  Decimal: 'import Decimal from "decimal.js";',
  Big: 'import Big from "big.js";',
  BigNumber: 'import BigNumber from "bignumber.js";',
  lodash: 'import lodash from "lodash";',
  isNotNil: 'import { isNotNil } from "es-toolkit";',
  compat: 'import * as compat from "es-toolkit/compat";',
  semver: 'import semver from "semver";',
  d3: 'import * as d3 from "d3-array";',
  TICKET: "const TICKET = /^T-(\\d+)$/;",
  HIDDEN: "const HIDDEN = /^_/;",
  EVERY_HIDDEN: "const EVERY_HIDDEN = /^_/g;",
  LEADERS: 'const LEADERS = ["red", "blue"];',
  PLACES: "const PLACES: Record<string, number> = { open: 0, draft: 1, shut: 2 };",
  SOME_PLACES: "const SOME_PLACES: Record<string, number> = { open: 0, draft: 1 };",
  PLACE_MAP: 'const PLACE_MAP = new Map<string, number>([["open", 0], ["draft", 1], ["shut", 2]]);',
  SOME_PLACE_MAP: 'const SOME_PLACE_MAP = new Map<string, number>([["shut", 0], ["draft", 1]]);',
};

const mistakes = (name: string, ...orders: Order[]): Mistake[] => orders.map((order) => ({ name, order }));

interface Tests {
  /** Each has `$x` and `$y`. */
  readonly less: string;
  readonly greater: string;
  readonly same: string;
}

const laddersOf = ({ less, greater, same }: Tests): Order[] => [
  `${less} ? -1 : ${greater} ? 1 : 0`,
  `${same} ? 0 : ${greater} ? 1 : -1`,
  `if (${less}) return 1; if (${greater}) return -1;`,
  `if (!(${same})) return ${less} ? -1 : 1;`,
];

const twoWayMistakesOf = ({ less, greater, same }: Tests): Mistake[] => [
  ...mistakes("never zero", `${less} ? -1 : 1`, `if (${greater}) return 1; return -1;`),
  ...mistakes("never negative", `${greater} ? 1 : 0`, `Number(${less})`),
  ...mistakes("unequal is greater", `${same} ? 0 : 1`),
  ...mistakes("boolean result", `(${greater}) as any`),
];

function style(
  name: string,
  type: string,
  keys: readonly string[],
  tests: Tests,
  lawful: Order[],
  faulty: Mistake[],
): Style {
  return {
    name,
    type,
    keys,
    lawful: [...laddersOf(tests), ...lawful],
    mistakes: [...twoWayMistakesOf(tests), ...faulty],
  };
}

const methods = (less: string, greater: string, same: string): Tests => ({
  less: `$x.${less}($y)`,
  greater: `$x.${greater}($y)`,
  same: `$x.${same}($y)`,
});

const functions = (owner: string, less: string, greater: string, same: string): Tests => ({
  less: `${owner}.${less}($x, $y)`,
  greater: `${owner}.${greater}($x, $y)`,
  same: `${owner}.${same}($x, $y)`,
});

function momentLike(name: string, type: string): Style[] {
  const orNothing = [`${name}(@.expiry)`, `${name}(@.closed)`];
  return [
    style(
      name,
      type,
      [`${name}(@.stamp)`, `${name}(@.due)`, `${name}(@.expiry ?? 0)`, `${name}(new Date(@.stamp).getTime())`],
      methods("isBefore", "isAfter", "isSame"),
      [
        "$x.diff($y)",
        '$y.diff($x, "day", true)',
        "$x.valueOf() - $y.valueOf()",
        "+$y - +$x",
        "$x.unix() - $y.unix()",
        '$x.isSame($y, "day") ? 0 : $x.diff($y)',
        '$x.isBefore($y, "month") ? -1 : $x.isAfter($y, "month") ? 1 : 0',
        '$x.clone().startOf("day").diff($y.clone().startOf("day"), "day")',
        "$x.year() - $y.year() || $x.month() - $y.month()",
      ],
      [
        ...mistakes(
          "whole units",
          ...["s", "minutes", "hour", "days", "month", "year"].map((unit) => `$x.diff($y, "${unit}")`),
        ),
        ...mistakes("tolerance", 'Math.abs($x.diff($y, "hour", true)) < 1 ? 0 : $x.diff($y)'),
        ...mistakes("units disagree", '$x.isSame($y, "day") ? 0 : $x.hour() - $y.hour()'),
      ],
    ),
    {
      name,
      type,
      keys: orNothing,
      lawful: [
        "$x.isValid() && $y.isValid() ? $x.diff($y) : Number($y.isValid()) - Number($x.isValid())",
        "($x.valueOf() || 0) - ($y.valueOf() || 0)",
      ],
      mistakes: mistakes(
        "invalid date",
        "$x.diff($y)",
        "$y.unix() - $x.unix()",
        "$x.isBefore($y) ? -1 : $x.isAfter($y) ? 1 : 0",
      ),
    },
  ];
}

function decimal(name: string, make: string, tests: Tests, compare: string, round: string): Style {
  return style(
    name,
    make,
    [`new ${make}(@.cost)`, `new ${make}(@.amount)`, `new ${make}(@.weight).times(2)`],
    tests,
    [
      `$x.${compare}($y) ?? 0`,
      "$y.minus($x).toNumber()",
      "$x.toNumber() - $y.toNumber()",
      `$x.${round}().minus($y.${round}()).toNumber()`,
    ],
    [
      ...mistakes("rounded difference", `$x.minus($y).${round}().toNumber()`, "Math.trunc($x.minus($y).toNumber())"),
      ...mistakes("absolute difference", "$x.minus($y).abs().toNumber()"),
      ...mistakes("tolerance", "$x.minus($y).abs().lt(0.5) ? 0 : $x.minus($y).toNumber()"),
      ...mistakes("sentinel ties with all", "$x.eq(0) || $y.eq(0) ? 0 : $x.minus($y).toNumber()"),
    ],
  );
}

const DATES: readonly Style[] = [
  ...momentLike("dayjs", "dayjs.Dayjs"),
  ...momentLike("moment", "moment.Moment"),
  style(
    "luxon",
    "DateTime",
    ["DateTime.fromISO(@.stamp)", "DateTime.fromJSDate(@.due)"],
    { less: "$x < $y", greater: "$x.toMillis() > $y.toMillis()", same: "$x.equals($y)" },
    [
      "$x.diff($y).milliseconds",
      '$x.diff($y, "days").days',
      '$y.diff($x).as("hours")',
      '$x.hasSame($y, "day") ? 0 : +$x - +$y',
    ],
    [
      ...mistakes("whole units", 'Math.round($x.diff($y, "days").days)', 'Math.trunc($x.diff($y).as("seconds"))'),
      ...mistakes("object identity", "$x === $y ? 0 : $x < $y ? -1 : 1"),
    ],
  ),
  style(
    "date-fns",
    "Date",
    ["fns.parseISO(@.stamp)", "new Date(@.stamp)", "@.due"],
    functions("fns", "isBefore", "isAfter", "isEqual"),
    [
      "fns.compareAsc($x, $y)",
      "fns.compareDesc($x, $y)",
      "fns.differenceInMilliseconds($x, $y)",
      "fns.differenceInCalendarDays($x, $y)",
      "fns.isSameMonth($x, $y) ? 0 : fns.getTime($x) - fns.getTime($y)",
      "fns.differenceInDays(fns.startOfDay($x), fns.startOfDay($y))",
    ],
    mistakes(
      "whole units",
      ...["Seconds", "Hours", "Days", "Months", "Years"].map((unit) => `fns.differenceIn${unit}($x, $y)`),
    ),
  ),
  style(
    "Temporal",
    "Temporal.Instant",
    ["Temporal.Instant.from(@.stamp)", "Temporal.Instant.fromEpochMilliseconds(@.due.getTime())"],
    {
      less: "Temporal.Instant.compare($x, $y) < 0",
      greater: "$x.epochMilliseconds > $y.epochMilliseconds",
      same: "$x.equals($y)",
    },
    ["Temporal.Instant.compare($x, $y)", "$x.since($y).sign", '$x.until($y).total("seconds")'],
    [
      ...mistakes("whole units", "$x.since($y).seconds"),
      ...mistakes("no primitive value", "$x < $y ? -1 : $x > $y ? 1 : 0"),
    ],
  ),
];

const NUMBERS: readonly Style[] = [
  decimal("decimal.js", "Decimal", methods("lessThan", "gt", "equals"), "comparedTo", "round"),
  decimal("big.js", "Big", methods("lt", "gt", "eq"), "cmp", "round"),
  decimal("bignumber.js", "BigNumber", methods("isLessThan", "gt", "isEqualTo"), "comparedTo", "integerValue"),
];

function helpers(name: string, owner: string): Style[] {
  const [noX, noY] = [`${owner}.isNil($x)`, `${owner}.isNil($y)`];
  const [emptyX, emptyY] = [`${owner}.isEmpty($x)`, `${owner}.isEmpty($y)`];
  return [
    style(name, "number", ["@.cost", `${owner}.get(@, "author.karma", 0)`], functions(owner, "lt", "gt", "eq"), [], []),
    {
      name,
      type: "number | null | undefined",
      keys: ["@.eta", "@.rating", `${owner}.get(@, "author.karma")`],
      lawful: [
        `if (${noX} || ${noY}) return Number(${noX}) - Number(${noY}); return $x - $y;`,
        "isNotNil($x) && isNotNil($y) ? $x - $y : isNotNil($x) ? -1 : isNotNil($y) ? 1 : 0",
      ],
      mistakes: [
        ...mistakes(
          "missing ties with all",
          `${noX} || ${noY} ? 0 : $x - $y`,
          "isNotNil($x) && isNotNil($y) ? $y - $x : 0",
        ),
        ...mistakes("both missing", `${noX} ? 1 : ${noY} ? -1 : $x - $y`),
      ],
    },
    {
      name,
      type: "string",
      keys: ["@.name", '(@.owner ?? "")'],
      lawful: [`Number(${emptyX}) - Number(${emptyY}) || $x.localeCompare($y)`],
      mistakes: [
        ...mistakes("empty ties with all", `${emptyX} || ${emptyY} ? 0 : $x.localeCompare($y)`),
        ...mistakes("both empty", `if (${emptyX}) return 1; if (${emptyY}) return -1; return natural($x, $y);`),
      ],
    },
  ];
}

const BOTH_VALID = "semver.valid($x) && semver.valid($y) ? semver.compare($x, $y)";

const HELPERS: readonly Style[] = [
  ...helpers("lodash", "lodash"),
  ...helpers("es-toolkit", "compat"),
  style("semver", "string", ["@.release"], functions("semver", "lt", "gt", "eq"), ["semver.rcompare($x, $y)"], []),
  {
    name: "semver",
    type: "string",
    keys: ["@.ref"],
    lawful: [`${BOTH_VALID} : semver.valid($x) ? -1 : semver.valid($y) ? 1 : natural($x, $y)`],
    mistakes: mistakes("key chosen per pair", `${BOTH_VALID} : natural($x, $y)`, `${BOTH_VALID} : 0`),
  },
  {
    name: "d3",
    type: "number | undefined",
    keys: ["@.eta", "@.author?.karma"],
    lawful: [
      "d3.ascending($x ?? 0, $y ?? 0)",
      "d3.descending(Number($x == null), Number($y == null)) || d3.descending($x ?? 0, $y ?? 0)",
    ],
    mistakes: mistakes("missing ties with all", "d3.ascending($x, $y)", "d3.descending($x, $y) || 0"),
  },
];

const MATCH = "const hit#A = TICKET.exec($x), hit#B = $y.match(TICKET);";
const LISTED = "const at#A = LEADERS.indexOf($x), at#B = LEADERS.indexOf($y);";

const VALUES: readonly Style[] = [
  {
    name: "two falsy values",
    type: "string | null | undefined",
    keys: ["@.owner", "@.note"],
    lawful: ["!$x && !$y ? 0 : !$x ? 1 : !$y ? -1 : natural($x, $y)"],
    mistakes: mistakes(
      "empty against missing",
      "$x === $y ? 0 : !$x ? 1 : !$y ? -1 : natural($x, $y)",
      "$x != null && $y != null ? natural($x, $y) : $x ? -1 : $y ? 1 : 0",
    ),
  },
  {
    name: "two falsy values",
    type: "number | null | undefined",
    keys: ["@.eta", "@.rating"],
    lawful: ["$x && $y ? $x - $y : Number(!$x) - Number(!$y)"],
    mistakes: mistakes(
      "0 against missing",
      "if ($x === $y) return 0; if (!$x) return 1; if (!$y) return -1; return $y - $x;",
      "if ($x != null && $y != null) return $x - $y; if ($x) return -1; if ($y) return 1;",
    ),
  },
  {
    name: "regular expressions",
    type: "string",
    keys: ["@.ticket"],
    lawful: [
      `${MATCH} return hit#A && hit#B ? +hit#A[1] - +hit#B[1] : hit#A ? -1 : hit#B ? 1 : natural($x, $y);`,
      "Number(HIDDEN.test($x)) - Number(HIDDEN.test($y))",
      "Number(/^_/g.test($x)) - Number(/^_/g.test($y))",
    ],
    mistakes: [
      ...mistakes(
        "key chosen per pair",
        `${MATCH} return hit#A && hit#B ? +hit#A[1] - +hit#B[1] : natural($x, $y);`,
        `${MATCH} if (hit#A && hit#B) return Number(hit#B[1]) - Number(hit#A[1]);`,
      ),
      ...mistakes("both pinned", "if (HIDDEN.test($x)) return 1; if (HIDDEN.test($y)) return -1;"),
      ...mistakes("state", "Number(EVERY_HIDDEN.test($x)) - Number(EVERY_HIDDEN.test($y))"),
    ],
  },
  {
    name: "prefixes and lists",
    type: "string",
    keys: ["@.path"],
    lawful: [
      '$x.split("/").length - $y.split("/").length',
      '$y.startsWith($x + "/") ? -1 : $x.startsWith($y + "/") ? 1 : natural($x, $y)',
    ],
    mistakes: [
      ...mistakes(
        "partial order",
        '$y.startsWith($x + "/") ? -1 : $x.startsWith($y + "/") ? 1 : 0',
        "if ($x.indexOf(`${$y}/`) === 0) return 1; if ($y.indexOf(`${$x}/`) === 0) return -1;",
      ),
      ...mistakes(
        "empty segment",
        'const [top#A] = $x.split("/"), [top#B] = $y.split("/"); return top#A && top#B ? natural(top#A, top#B) : 0;',
      ),
    ],
  },
  {
    name: "prefixes and lists",
    type: "string",
    keys: ["@.group"],
    lawful: [
      `${LISTED} return at#A >= 0 && at#B >= 0 ? at#A - at#B : at#A >= 0 ? -1 : at#B >= 0 ? 1 : natural($x, $y);`,
    ],
    mistakes: mistakes(
      "key chosen per pair",
      `${LISTED} return at#A !== -1 && at#B !== -1 ? at#A - at#B : $x.localeCompare($y);`,
      "LEADERS.includes($x) && LEADERS.includes($y) ? LEADERS.indexOf($x) - LEADERS.indexOf($y) : natural($x, $y)",
    ),
  },
  {
    name: "rank tables",
    type: 'Item["status"]',
    keys: ["@.status"],
    lawful: [
      "PLACES[$x] - PLACES[$y]",
      "PLACE_MAP.get($x)! - PLACE_MAP.get($y)!",
      "(SOME_PLACES[$x] ?? 9) - (SOME_PLACES[$y] ?? 9)",
    ],
    mistakes: mistakes(
      "gap",
      "SOME_PLACES[$x] - SOME_PLACES[$y]",
      "natural(SOME_PLACES[$x], SOME_PLACES[$y])",
      "SOME_PLACE_MAP.get($x)! - SOME_PLACE_MAP.get($y)!",
      "(SOME_PLACE_MAP.get($y) as number) - (SOME_PLACE_MAP.get($x) as number)",
    ),
  },
  {
    name: "locales",
    type: "Item",
    keys: ["@"],
    lawful: [
      '$x.town.localeCompare($y.town, "sv")',
      "natural($x.lang, $y.lang) || $x.town.localeCompare($y.town, $x.lang)",
    ],
    mistakes: [
      ...mistakes(
        "locale chosen per pair",
        "$x.town.localeCompare($y.town, $x.lang)",
        '$x.town.localeCompare($y.town, $x.done && $y.done ? "sv" : "de")',
      ),
      ...mistakes("not a language tag", '$x.town.localeCompare($y.town, "sv_SE")'),
      ...mistakes(
        "ties different text",
        '$x.town === $y.town ? $x.cost - $y.cost : $x.town.localeCompare($y.town, "en", { sensitivity: "base" })',
      ),
    ],
  },
];

export const STYLES: readonly Style[] = [...DATES, ...NUMBERS, ...HELPERS, ...VALUES];
