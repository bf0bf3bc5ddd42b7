// The libraries that have a model, and look-ups in them.
import { bareObject, type Shape } from "../../ir/shape.ts";
import { memoize } from "../../memo.ts";
import { DATE_LIBRARIES } from "./date-libraries.ts";
import { type ClassModel, type Formulas, formulasFor, type LibraryModel } from "./model.ts";
import { NUMBER_LIBRARIES } from "./number-libraries.ts";

const ORDERINGS = { gt: ">", gte: ">=", lt: "<", lte: "<=" };

const LODASH: LibraryModel = {
  packages: ["lodash", "lodash-es", "es-toolkit"],
  selfNames: ["_", "compat"],
  functions: {
    ...formulasFor(ORDERINGS, (operator) => `(x, y) => x ${operator} y`),
    isNil: "(x) => x == null",
    isNotNil: "(x) => x != null",
    isNull: "(x) => x === null",
    isUndefined: "(x) => x === undefined",
    isString: '(x) => typeof x === "string"',
    isNumber: '(x) => typeof x === "number"',
    isBoolean: '(x) => typeof x === "boolean"',
    isNaN: "(x) => Number.isNaN(x)",
    isFinite: "(x) => Number.isFinite(x)",
    isEmpty: `(x) => isAlways(x, "number")
      ? idle(isEmpty(x), "is true of every number", "Test it with \`isNil\`.")
      : isAlways(x, "date") ? idle(isEmpty(x), "is true of every Date", "Test it with \`isNil\`.") : isEmpty(x)`,
    "eq isEqual": "(x, y) => primitive(x) === primitive(y)",
    get: "(holder, path, fallback) => readPath(holder, path, fallback)",
    toLower: '(x) => lacks(x) ? "" : String(primitive(x)).toLowerCase()',
    toUpper: '(x) => lacks(x) ? "" : String(primitive(x)).toUpperCase()',
    subtract: "(x, y) => lacks(x) || lacks(y) ? skip() : number(x) - number(y)",
    round: "(x) => Math.round(number(x))",
    floor: "(x) => Math.floor(number(x))",
    ceil: "(x) => Math.ceil(number(x))",
  },
};

const SEMVER: LibraryModel = {
  packages: ["semver"],
  helpers: { order: "(x, y) => x < y ? -1 : x > y ? 1 : 0" },
  functions: {
    ...formulasFor(
      { ...ORDERINGS, eq: "===", neq: "!==" },
      (operator) => `(x, y) => versionKey(x) ${operator} versionKey(y)`,
    ),
    compare: "(x, y) => order(versionKey(x), versionKey(y))",
    rcompare: "(x, y) => order(versionKey(y), versionKey(x))",
    valid: "(x) => validVersion(x)",
  },
};

const D3: LibraryModel = {
  packages: ["d3", "d3-array"],
  selfNames: ["d3"],
  global: "d3",
  helpers: { order: "(x, y) => lacks(x) || lacks(y) ? NaN : x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN" },
  functions: { ascending: "(x, y) => order(x, y)", descending: "(x, y) => order(y, x)" },
};

export const MODELS: readonly LibraryModel[] = [...DATE_LIBRARIES, ...NUMBER_LIBRARIES, LODASH, SEMVER, D3];

/** A value that a library exports. The path is empty for the library as a whole. */
export interface Export {
  readonly library: LibraryModel;
  readonly path: string;
}

export interface KnownClass extends ClassModel {
  readonly library: LibraryModel;
  /** That of the instances which formulas make. */
  readonly shape: Shape;
}

export const CLASSES: readonly KnownClass[] = MODELS.flatMap((library) =>
  (library.classes ?? []).map((model) => ({ ...model, library, shape: { variants: [bareObject(model.name)] } })),
);

export const libraryOf = (pkg: string | undefined): LibraryModel | undefined =>
  pkg === undefined ? undefined : MODELS.find(({ packages }) => packages.includes(pkg));

export const byName = memoize(
  (formulas: Formulas): ReadonlyMap<string, string> =>
    new Map(Object.entries(formulas).flatMap(([names, formula]) => names.split(" ").map((name) => [name, formula]))),
);

export function memberOf({ library, path }: Export, name: string): Export {
  if (path !== "") return { library, path: `${path}.${name}` };
  return { library, path: name === "default" || library.selfNames?.includes(name) ? "" : name };
}
