// What decimal.js, big.js and bignumber.js do with numbers.
import type { Formulas, LibraryModel } from "./model.ts";

/** A formula, and the names of its method in decimal.js, big.js and bignumber.js. */
type Row = readonly [formula: string, ...names: [string, string, string]];

/** Example numbers are small and exact in binary, so ordinary arithmetic on them is exact too. */
const METHODS: readonly Row[] = [
  ["(x, y) => x < read(y)", "lt lessThan", "lt", "lt isLessThan"],
  ["(x, y) => x > read(y)", "gt greaterThan", "gt", "gt isGreaterThan"],
  ["(x, y) => x <= read(y)", "lte lessThanOrEqualTo", "lte", "lte isLessThanOrEqualTo"],
  ["(x, y) => x >= read(y)", "gte greaterThanOrEqualTo", "gte", "gte isGreaterThanOrEqualTo"],
  ["(x, y) => x === read(y)", "eq equals", "eq", "eq isEqualTo"],
  ["(x, y) => order(x, read(y))", "cmp comparedTo", "cmp", "comparedTo"],
  ["(x, y) => make(x + read(y))", "plus add", "plus add", "plus"],
  ["(x, y) => make(x - read(y))", "minus sub", "minus sub", "minus"],
  ["(x, y) => make(x * read(y))", "times mul", "times mul", "times multipliedBy"],
  ["(x, y) => make(x / read(y))", "div dividedBy", "", "div dividedBy"],
  ["(x, y) => read(y) === 0 ? skip() : make(x / read(y))", "", "div", ""],
  ["(x) => make(Math.abs(x))", "abs absoluteValue", "abs", "abs absoluteValue"],
  ["(x) => make(-x)", "neg negated", "neg", "negated"],
  ["(x) => make(halfUp(x))", "round", "", "integerValue"],
  ["(x, places) => make(halfUp(x * 10 ** constant(places ?? 0)) / 10 ** (places ?? 0))", "", "round", ""],
  ["(x) => make(Math.floor(x))", "floor", "", ""],
  ["(x) => make(Math.ceil(x))", "ceil", "", ""],
  ["(x) => make(Math.trunc(x))", "trunc truncated", "", ""],
  ["(x) => x", "toNumber", "toNumber", "toNumber"],
  ["(x) => String(x)", "valueOf toString", "valueOf toString", "valueOf toString"],
  ["(x) => x === 0", "isZero", "", "isZero"],
  // These two read the sign, which 0 has as well.
  ["(x) => x < 0", "isNeg isNegative", "", "isNegative"],
  ["(x) => x >= 0", "isPos isPositive", "", "isPositive"],
  ["(x) => Number.isNaN(x)", "isNaN", "", "isNaN"],
];

const HELPERS: Formulas = {
  read: "(x) => lacks(x) ? skip() : number(x)",
  order: "(x, y) => x === y ? 0 : Math.sign(x - y)",
  halfUp: "(x) => Math.sign(x) * Math.round(Math.abs(x))",
};

function decimalLibrary(pkg: string, name: string, column: 1 | 2 | 3): LibraryModel {
  const methods = Object.fromEntries(METHODS.filter((row) => row[column]).map((row) => [row[column], row[0]]));
  return {
    packages: [pkg],
    selfNames: [name],
    helpers: { ...HELPERS, make: `(x) => ${name}(x)` },
    functions: { default: "(x) => make(read(x))" },
    classes: [{ name, holds: "number", source: `new ${name}($)`, methods }],
  };
}

export const NUMBER_LIBRARIES: readonly LibraryModel[] = [
  decimalLibrary("decimal.js", "Decimal", 1),
  decimalLibrary("big.js", "Big", 2),
  decimalLibrary("bignumber.js", "BigNumber", 3),
];
