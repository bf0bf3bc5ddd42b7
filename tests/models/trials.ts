// Writes a use of every formula in the libraries' models, with random values to try it on.
import fc from "fast-check";
import { byName, MODELS } from "../../packages/core/src/lower/models/known-libraries.ts";

/** An expression over `a.v` and `b.v`, which hold values of one kind. */
export interface Trial {
  /** The formula that it is there for. */
  readonly name: string;
  readonly code: string;
  readonly kind: Kind;
}

export interface Kind {
  readonly type: string;
  readonly pairs: fc.Arbitrary<readonly [unknown, unknown]>;
  /** For a library's own class: the code that makes an instance from `v`. */
  readonly make?: string;
}

const kindOf = (type: string, values: fc.Arbitrary<unknown>): Kind => ({
  type,
  pairs: fc.oneof(
    fc.tuple(values, values),
    fc.tuple(values, values),
    values.map((value) => [value, value] as const),
  ),
});

const STEPS = [1, 1000, 60_000, 3_600_000, 86_400_000, 30 * 86_400_000, 365 * 86_400_000];

/** Two times that are a few of some unit apart. */
const times = fc
  .tuple(
    fc.integer({ min: Date.UTC(2019, 0), max: Date.UTC(2026, 0) }),
    fc.constantFrom(...STEPS),
    fc.integer({ min: -24, max: 24 }),
  )
  .map(([time, step, eighths]) => [time, time + Math.round((step * eighths) / 8)] as const);

const timesAs = (type: string, convert: (date: Date) => unknown, pairs = times): Kind => ({
  type,
  pairs: pairs.map(([one, other]) => [convert(new Date(one)), convert(new Date(other))]),
});

const orNothing = ({ type, pairs }: Kind, ...odd: unknown[]): Kind => ({
  type: `${type} | null | undefined`,
  pairs: fc.oneof(
    pairs,
    fc
      .tuple(pairs, fc.constantFrom(null, undefined, ...odd), fc.boolean())
      .map(([[one], value, isFirst]) => (isFirst ? [value, one] : [one, value]) as [unknown, unknown]),
  ),
});

const DATE = timesAs("Date", (date) => date);
/** date-fns has rules of its own for the last days of a month, which the search's own dates stay clear of. */
const EARLY_DATE = timesAs(
  "Date",
  (date) => date,
  times.filter((pair) => pair.every((time) => new Date(time).getUTCDate() < 28)),
);
const ZONED = timesAs("string", (date) => date.toISOString());
const LOCAL = timesAs("string", (date) => date.toISOString().slice(0, -1));
const DAY_TEXT = timesAs("string", (date) => date.toISOString().slice(0, 10));
const MILLISECONDS = timesAs("number", Number);
const SECONDS = timesAs("number", (date) => Math.floor(Number(date) / 1000));
const eighths = fc.integer({ min: -40, max: 40 }).map((count) => count / 8);
const NUMBER = kindOf("number", eighths);
const NUMERAL = kindOf("string", eighths.map(String));
const TEXT = kindOf("string", fc.constantFrom("", "a", "B", "ab", "2", "10"));
const LIST = kindOf("number[]", fc.array(fc.nat(3), { maxLength: 2 }));
const part = fc.constantFrom(0, 1, 2, 10);
const VERSION = kindOf(
  "string",
  fc
    .tuple(
      fc.constantFrom("", "", "v"),
      part,
      part,
      part,
      fc.constantFrom("", "", "-rc", "-rc.2", "-rc.10", "-1", "-a-b", "+x", "x"),
    )
    .map(([prefix, major, minor, patch, rest]) => `${prefix}${major}.${minor}.${patch}${rest}`),
);
const NESTED = kindOf(
  "{ p?: { q: number | null } }",
  fc.constantFrom({}, { p: { q: 0 } }, { p: { q: null } }, { p: { q: 2 } }),
);

const UNITS = ["ms", "second", "minutes", "h", "day", "days", "week", "M", "month", "quarter", "year"];
const FULL_UNITS = ["millisecond", "second", "minute", "hour", "day", "week", "month", "year"];
const DATE_INPUTS = [orNothing(ZONED, "n/a"), LOCAL, DAY_TEXT, orNothing(DATE, new Date(NaN)), MILLISECONDS];

interface Plan {
  readonly imports: string;
  /** The name under which the imports give the library as a whole. */
  readonly self: string;
  /** For a version that is installed under another name. */
  readonly model?: (typeof MODELS)[number] | undefined;
  readonly units?: readonly string[];
  /** What a function is tried on. */
  readonly inputs: (path: string) => readonly Kind[];
  /** For each class: the type and source of a stored instance, or expressions that make one. */
  readonly classes?: Readonly<Record<string, Kind | readonly (readonly [string, Kind])[]>>;
  readonly importedByName?: readonly string[];
  /** The functions that this package does not have, of those in the model. */
  readonly lacks?: readonly string[];
}

const stored = (values: Kind, type: string, make: string): Kind => ({ ...values, type, make });
const decimal = (name: string, pkg: string): Plan => ({
  imports: `import ${name} from "${pkg}";`,
  self: `new ${name}`,
  inputs: () => [NUMBER, NUMERAL],
  classes: { [name]: stored(NUMBER, name, `new ${name}(v)`) },
});
const temporal = (name: string, make: string): Kind => stored(DATE, `Temporal.${name}`, `Temporal.${make}`);
const INSTANT = temporal("Instant", "Instant.from(v.toISOString())");
const IN_ZONE = temporal("ZonedDateTime", 'Instant.from(v.toISOString()).toZonedDateTimeISO("UTC")');
const PLAIN_TIME = temporal("PlainDateTime", "PlainDateTime.from(v.toISOString().slice(0, -1))");
const PLAIN_DAY = temporal("PlainDate", "PlainDate.from(v.toISOString().slice(0, -1))");
const DATE_TIME = stored(DATE, "luxon.DateTime", "luxon.DateTime.fromJSDate(v)");
const helperInputs = (path: string): Kind[] =>
  path === "get" ? [NESTED] : [orNothing(NUMBER, NaN), orNothing(TEXT), ...(path === "isEmpty" ? [LIST] : [])];

const dateFnsInputs = (path: string): Kind[] => {
  if (/^differenceIn(Months|Quarters|Years)/.test(path)) return [EARLY_DATE];
  return path === "parseISO" ? [orNothing(ZONED, "n/a"), DAY_TEXT] : path === "fromUnixTime" ? [SECONDS] : DATE_INPUTS;
};

export const PLANS: Readonly<Record<string, Plan>> = {
  dayjs: {
    imports: `import dayjs from "dayjs";
      for (const name of ["utc", "isSameOrBefore", "isSameOrAfter"]) dayjs.extend(require("dayjs/plugin/" + name));`,
    self: "dayjs",
    units: UNITS,
    inputs: (path) => (path === "unix" ? [SECONDS] : DATE_INPUTS),
    classes: { Dayjs: stored(DATE, "dayjs.Dayjs", "dayjs(v)") },
  },
  moment: {
    imports: 'import moment from "moment";',
    self: "moment",
    units: [...UNITS, "isoWeek"],
    inputs: (path) => (path === "unix" ? [SECONDS] : DATE_INPUTS),
    classes: { Moment: [["moment(a.v)", DATE]] },
  },
  luxon: {
    imports: 'import * as luxon from "luxon";',
    self: "luxon",
    units: FULL_UNITS,
    inputs: (path) =>
      path.endsWith("ISO")
        ? [orNothing(ZONED, "n/a"), DAY_TEXT]
        : path.endsWith("Date")
          ? [orNothing(DATE)]
          : [SECONDS],
    classes: {
      DateTime: DATE_TIME,
      Duration: ["", ', "days"', ', "hours"'].map((unit) => [`a.v.diff(b.v${unit})`, DATE_TIME]),
    },
  },
  "date-fns": {
    imports: 'import * as fns from "date-fns";',
    self: "fns",
    inputs: dateFnsInputs,
  },
  "date-fns2": {
    imports: '/// <reference types="date-fns2" />\nimport * as fns from "date-fns";',
    self: "fns",
    model: MODELS.find(({ version }) => version?.declares === "parseISO"),
    inputs: dateFnsInputs,
  },
  "@js-temporal/polyfill": {
    imports: 'import { Temporal } from "@js-temporal/polyfill";',
    self: "Temporal",
    units: FULL_UNITS.slice(0, 5),
    inputs: (path) => {
      if (path.endsWith("Milliseconds")) return [MILLISECONDS];
      if (path.startsWith("Zoned")) return [IN_ZONE];
      return path.startsWith("Instant") ? [ZONED, INSTANT] : [LOCAL, DAY_TEXT, PLAIN_TIME];
    },
    classes: {
      Instant: INSTANT,
      ZonedDateTime: IN_ZONE,
      PlainDateTime: PLAIN_TIME,
      PlainDate: PLAIN_DAY,
      Duration: [INSTANT, IN_ZONE, PLAIN_TIME, PLAIN_DAY].map((kind) => ["a.v.since(b.v)", kind]),
    },
  },
  "decimal.js": decimal("Decimal", "decimal.js"),
  "big.js": decimal("Big", "big.js"),
  "bignumber.js": decimal("BigNumber", "bignumber.js"),
  lodash: { imports: 'import _ from "lodash";', self: "_", inputs: helperInputs, lacks: ["isNotNil"] },
  "es-toolkit": {
    imports: 'import * as kit from "es-toolkit/compat"; import { isNotNil } from "es-toolkit";',
    self: "kit",
    importedByName: ["isNotNil"],
    inputs: helperInputs,
  },
  semver: { imports: 'import semver from "semver";', self: "semver", inputs: () => [VERSION] },
  "d3-array": {
    imports: 'import * as d3 from "d3-array";',
    self: "d3",
    inputs: () => [orNothing(NUMBER, NaN), orNothing(TEXT), DATE],
  },
};

/** Every way to fill a formula's parameters, going by their names. `""` leaves one out. */
function argumentLists(formula: string, operands: readonly string[], units: readonly string[], skipped = 0): string[] {
  const parameters = (/^\((.*?)\)/.exec(formula)?.[1]?.match(/\w+/g) ?? []).slice(skipped);
  const choices: Record<string, readonly string[]> = {
    unit: [...units.map((unit) => `"${unit}"`), ""],
    isExact: ["true", ""],
    count: ["3"],
    places: ["1", ""],
    path: ['"p.q"', '["p", "q"]'],
    fallback: ["7", ""],
  };
  const left = [...operands];
  const lists = parameters
    .map((name) => choices[name] ?? [left.shift() ?? ""])
    .reduce<string[][]>((all, options) => all.flatMap((list) => options.map((option) => [...list, option])), [[]]);
  const hasNoHole = (list: readonly string[]): boolean => list.every((arg, index) => arg !== "" || !list[index + 1]);
  return lists.filter(hasNoHole).map((list) => list.filter(Boolean).join(", "));
}

/** The clock has no value to compare. */
const READS_CLOCK = /^\(\) =>/;

export function trialsOf(pkg: string): Trial[] {
  const library = PLANS[pkg]?.model ?? MODELS.find(({ packages }) => packages.includes(pkg));
  const plan = PLANS[pkg];
  if (!library || !plan) throw new Error(`No model or no plan for ${pkg}`);
  const { self, units = [], lacks = [] } = plan;
  const trials: Trial[] = [];
  for (const [name, formula] of byName(library.functions)) {
    if (lacks.includes(name) || READS_CLOCK.test(formula)) continue;
    const callee = name === "default" ? self : plan.importedByName?.includes(name) ? name : `${self}.${name}`;
    for (const args of argumentLists(formula, ["a.v", "b.v"], units))
      for (const kind of plan.inputs(name)) trials.push({ name, code: `${callee}(${args})`, kind });
  }
  for (const model of library.classes ?? []) {
    const given = plan.classes?.[model.name];
    if (!given) throw new Error(`No plan for the class ${model.name}`);
    for (const [receiver, kind] of "type" in given ? [["a.v", given] as const] : given) {
      const add = (member: string, use: string): number =>
        trials.push({ name: `${model.name}.${member}`, code: `${receiver}.${use}`, kind });
      for (const name of byName(model.getters ?? {}).keys()) add(name, name);
      for (const [name, formula] of byName(model.methods))
        for (const args of argumentLists(formula, ["b.v"], units, model.holds ? 1 : 2)) add(name, `${name}(${args})`);
    }
  }
  return trials;
}
