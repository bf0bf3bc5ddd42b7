// What dayjs, moment, luxon, date-fns and Temporal do with dates.
import { type ClassModel, type Formulas, formulasFor, type LibraryModel } from "./model.ts";

const HELPERS: Formulas = {
  ms: "(d) => d.getTime()",
  at: "(d, unit) => ms(startOf(d, unit))",
  isDate: "(d) => !Number.isNaN(ms(d))",
  order: "(x, y) => Math.sign(ms(x) - ms(y))",
  orInvalid: "(x) => lacks(x) ? date(NaN) : date(x)",
  // Unlike `null`, `undefined` stands for the present.
  parse: "(x) => isOmitted(x) ? now() : isNull(x) ? date(NaN) : lacks(x) ? today() : date(x)",
};

const FIELDS = { year: "FullYear", month: "Month", date: "Date", day: "Day", hour: "Hours", minute: "Minutes" };
const RELATIONS = { isBefore: "<", isAfter: ">", isSame: "===", isSameOrBefore: "<=", isSameOrAfter: ">=" };

/** dayjs copies moment's interface. */
function momentLike(name: string, packages: readonly [string, ...string[]], more?: Partial<ClassModel>): LibraryModel {
  const [global] = packages;
  const methods = {
    ...formulasFor(RELATIONS, (operator) => `(d, x, unit) => at(d, unit) ${operator} at(parse(x), unit)`),
    ...formulasFor(FIELDS, (field) => `(d) => d.get${field}()`),
    diff: "(d, x, unit, isExact) => isExact ? span(d, parse(x), unit) : wholeSpan(d, parse(x), unit)",
    valueOf: "(d) => ms(d)",
    unix: "(d) => Math.floor(ms(d) / 1000)",
    toDate: "(d) => d",
    isValid: "(d) => isDate(d)",
    "clone utc local": `(d) => ${name}(d)`,
    startOf: `(d, unit) => ${name}(startOf(d, unit))`,
    endOf: `(d, unit) => ${name}(endOf(d, unit))`,
    add: `(d, count, unit) => ${name}(date(ms(d) + number(count) * lengthOf(unit)))`,
    subtract: `(d, count, unit) => ${name}(date(ms(d) - number(count) * lengthOf(unit)))`,
  };
  return {
    packages,
    selfNames: [global],
    global,
    helpers: HELPERS,
    functions: {
      "default utc": `(x) => ${name}(parse(x))`,
      unix: `(seconds) => ${name}(date(number(seconds) * 1000))`,
    },
    classes: [{ name, holds: "date", source: `${global}($)`, methods, ...more }],
  };
}

const DAYJS = momentLike("Dayjs", ["dayjs"]);
const MOMENT = momentLike("Moment", ["moment", "moment-timezone"], {
  mutators:
    /^(startOf|endOf|add|subtract|set|(year|quarter|month|week|isoWeek|date|day|weekday|isoWeekday|dayOfYear|hour|minute|second|millisecond)s?)$/,
});

/** One formula for each unit, under a name that has the unit in place of `$`. */
const forUnits = (name: string, units: string, formula: (unit: string) => string): Formulas =>
  Object.fromEntries(units.split(" ").map((unit) => [name.replace("$", unit), formula(unit)]));

const CALENDAR_GETTERS: Formulas = {
  year: "(d) => d.getFullYear()",
  month: "(d) => d.getMonth() + 1",
  day: "(d) => d.getDate()",
};

const LUXON: LibraryModel = {
  packages: ["luxon"],
  global: "luxon",
  helpers: { ...HELPERS, iso: '(unit) => unitOf(required(unit)) === "week" ? "isoweek" : unit' },
  functions: {
    "DateTime.fromISO DateTime.fromJSDate": "(x) => DateTime(orInvalid(x))",
    "DateTime.fromMillis": "(x) => lacks(x) ? skip() : DateTime(date(number(x)))",
    "DateTime.fromSeconds": "(x) => lacks(x) ? skip() : DateTime(date(number(x) * 1000))",
    "DateTime.now": "() => DateTime(now())",
  },
  classes: [
    {
      name: "DateTime",
      holds: "date",
      source: "DateTime.fromISO($)",
      methods: {
        "toMillis valueOf": "(d) => ms(d)",
        toSeconds: "(d) => ms(d) / 1000",
        toUnixInteger: "(d) => Math.floor(ms(d) / 1000)",
        toJSDate: "(d) => d",
        "toUTC toLocal": "(d) => DateTime(d)",
        equals: "(d, x) => ms(d) === ms(date(x))",
        hasSame: "(d, x, unit) => at(d, iso(unit)) === at(date(x), iso(unit))",
        startOf: "(d, unit) => DateTime(startOf(d, iso(unit)))",
        endOf: "(d, unit) => DateTime(endOf(d, iso(unit)))",
        diff: "(d, x, unit) => Duration(ms(d) - ms(date(x)), lengthOf(unit))",
      },
      getters: { ...CALENDAR_GETTERS, hour: "(d) => d.getHours()", isValid: "(d) => isDate(d)" },
    },
    {
      name: "Duration",
      source: "Duration.fromMillis($)",
      methods: { "toMillis valueOf": "(gap, step) => gap", as: "(gap, step, unit) => gap / lengthOf(required(unit))" },
      // A difference is kept in the one unit that was asked for.
      getters: forUnits(
        "$s",
        "millisecond second minute hour day week",
        (unit) => `(gap, step) => step === lengthOf("${unit}") ? gap / step
          : idle(gap * 0, "is always 0, since the difference is kept in another unit", "Use \`toMillis()\`.")`,
      ),
    },
  ],
};

const DATE_FNS: LibraryModel = {
  packages: ["date-fns"],
  helpers: { ...HELPERS, asDate: "(x) => date(x)" },
  functions: {
    toDate: "(x) => asDate(x)",
    parseISO: "(text) => lacks(text) ? skip() : date(text)",
    fromUnixTime: "(seconds) => date(number(seconds) * 1000)",
    getTime: "(x) => ms(asDate(x))",
    getUnixTime: "(x) => Math.trunc(ms(asDate(x)) / 1000)",
    isValid: "(x) => !lacks(x) && isDate(dateOnly(x))",
    compareAsc: "(x, y) => order(asDate(x), asDate(y))",
    compareDesc: "(x, y) => order(asDate(y), asDate(x))",
    ...formulasFor(
      { isBefore: "<", isAfter: ">", isEqual: "===" },
      (operator) => `(x, y) => ms(asDate(x)) ${operator} ms(asDate(y))`,
    ),
    ...formulasFor(
      { getYear: "FullYear", getMonth: "Month", getDate: "Date", getDay: "Day", getHours: "Hours" },
      (field) => `(x) => asDate(x).get${field}()`,
    ),
    ...forUnits(
      "differenceIn$s",
      "Millisecond Second Minute Hour Day Week Month Quarter Year",
      (unit) => `(x, y) => wholeSpan(asDate(x), asDate(y), "${unit}")`,
    ),
    ...forUnits(
      "differenceInCalendar$s",
      "Day Week Month Year",
      (unit) => `(x, y) => span(startOf(asDate(x), "${unit}"), startOf(asDate(y), "${unit}"), "${unit}")`,
    ),
    ...forUnits(
      "isSame$",
      "Second Minute Hour Day Week ISOWeek Month Year",
      (unit) => `(x, y) => at(asDate(x), "${unit}") === at(asDate(y), "${unit}")`,
    ),
    ...forUnits(
      "startOf$",
      "Second Minute Hour Day Week ISOWeek Month Year",
      (unit) => `(x) => startOf(asDate(x), "${unit}")`,
    ),
    ...forUnits("endOf$", "Day Week Month Year", (unit) => `(x) => endOf(asDate(x), "${unit}")`),
  },
};

/** Version 2 alone takes no text for a date, and no `null` for 1970. */
const DATE_FNS_2: LibraryModel = {
  ...DATE_FNS,
  version: { typings: "date-fns/typings.d.ts", declares: "parseISO" },
  helpers: {
    ...HELPERS,
    asDate: `(x) => isAlways(x, "string")
      ? idle(date(NaN), "gets an invalid date for every item, since date-fns 2 does not parse text", "Use \`parseISO\` first.")
      : isNull(x) ? date(NaN) : date(x)`,
  },
};

/** `read` is the helper that makes a value of this class from an argument. */
function temporalClass(name: string, source: string, read: string, members: Partial<ClassModel>): ClassModel {
  return {
    name,
    holds: "date",
    source,
    getters: members.getters ?? {},
    methods: {
      valueOf: `(d) => refuse(d, "a Temporal.${name} has no primitive value", "Use Temporal.${name}.compare().")`,
      equals: `(d, x) => ms(${read}(d)) === ms(${read}(x))`,
      ...members.methods,
    },
  };
}

const differences = (read: string, largest: string): Formulas => ({
  since: `(d, x) => Duration(ms(${read}(d)) - ms(${read}(x)), lengthOf("${largest}"))`,
  until: `(d, x) => Duration(ms(${read}(x)) - ms(${read}(d)), lengthOf("${largest}"))`,
});

const UNITS = "week day hour minute second millisecond".split(" ");
const unitAbove = (unit: string): string => UNITS[UNITS.indexOf(unit) - 1] ?? "";

const TEMPORAL: LibraryModel = {
  packages: ["@js-temporal/polyfill", "temporal-polyfill"],
  selfNames: ["Temporal"],
  global: "Temporal",
  helpers: {
    ...HELPERS,
    instant: '(x) => lacks(x) ? skip() : date(x, "Date.zoned")',
    plain: '(x) => lacks(x) ? skip() : date(x, "Date.local")',
    day: '(x) => startOf(plain(x), "day")',
    partOf: "(gap, step, unit, above) => step < unit ? 0 : whole((step < above ? gap : gap % above) / unit)",
  },
  functions: {
    "Instant.from": "(x) => Instant(instant(x))",
    "Instant.fromEpochMilliseconds": "(x) => Instant(date(number(x)))",
    "Instant.compare": "(x, y) => order(instant(x), instant(y))",
    "ZonedDateTime.compare": "(x, y) => order(dateOnly(x), dateOnly(y))",
    "PlainDateTime.from": "(x) => PlainDateTime(plain(x))",
    "PlainDateTime.compare": "(x, y) => order(plain(x), plain(y))",
    "PlainDate.from": "(x) => PlainDate(day(x))",
    "PlainDate.compare": "(x, y) => order(day(x), day(y))",
    "Now.instant": "() => Instant(now())",
  },
  classes: [
    temporalClass("Instant", "Temporal.Instant.from($)", "instant", {
      methods: differences("instant", "second"),
      getters: { epochMilliseconds: "(d) => ms(d)" },
    }),
    temporalClass("ZonedDateTime", 'Temporal.Instant.from($).toZonedDateTimeISO("UTC")', "dateOnly", {
      methods: { ...differences("dateOnly", "hour"), toInstant: "(d) => Instant(d)" },
      getters: { epochMilliseconds: "(d) => ms(d)" },
    }),
    temporalClass("PlainDateTime", "Temporal.PlainDateTime.from($local)", "plain", {
      methods: { ...differences("plain", "day"), toPlainDate: "(d) => PlainDate(day(d))" },
      getters: CALENDAR_GETTERS,
    }),
    temporalClass("PlainDate", "Temporal.PlainDate.from($local)", "day", {
      methods: differences("day", "day"),
      getters: CALENDAR_GETTERS,
    }),
    {
      name: "Duration",
      source: "Temporal.Duration.from({milliseconds: $})",
      methods: { total: '(gap, step, unit) => gap / lengthOf(option(required(unit), "unit"))' },
      // A difference is split over its largest unit and those below it.
      getters: {
        sign: "(gap, step) => Math.sign(gap)",
        ...forUnits(
          "$s",
          "day hour minute second millisecond",
          (unit) => `(gap, step) => partOf(gap, step, lengthOf("${unit}"), lengthOf("${unitAbove(unit)}"))`,
        ),
      },
    },
  ],
};

export const DATE_LIBRARIES: readonly LibraryModel[] = [DAYJS, MOMENT, LUXON, DATE_FNS, DATE_FNS_2, TEMPORAL];
