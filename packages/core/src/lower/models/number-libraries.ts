// What decimal.js, big.js and bignumber.js do with numbers.
import type { Formulas, LibraryModel } from "./model.ts";

type Operation = keyof typeof OPERATIONS;

/** Example numbers are small and exact in binary, so ordinary arithmetic on them is exact too. */
const OPERATIONS = {
  less: "(x, y) => x < read(y)",
  greater: "(x, y) => x > read(y)",
  atMost: "(x, y) => x <= read(y)",
  atLeast: "(x, y) => x >= read(y)",
  equal: "(x, y) => x === read(y)",
  compare: "(x, y) => order(x, read(y))",
  add: "(x, y) => make(x + read(y))",
  subtract: "(x, y) => make(x - read(y))",
  multiply: "(x, y) => make(x * read(y))",
  divide: "(x, y) => make(x / read(y))",
  divideOrThrow: "(x, y) => read(y) === 0 ? skip() : make(x / read(y))",
  abs: "(x) => make(Math.abs(x))",
  negate: "(x) => make(-x)",
  round: "(x) => make(halfUp(x))",
  roundTo: "(x, places) => make(halfUp(x * 10 ** constant(places ?? 0)) / 10 ** (places ?? 0))",
  floor: "(x) => make(Math.floor(x))",
  ceil: "(x) => make(Math.ceil(x))",
  trunc: "(x) => make(Math.trunc(x))",
  toNumber: "(x) => x",
  toText: "(x) => String(x)",
  isZero: "(x) => x === 0",
  // These two read the sign, which 0 has as well.
  isNegative: "(x) => x < 0",
  isPositive: "(x) => x >= 0",
  isNaN: "(x) => Number.isNaN(x)",
};

const HELPERS: Formulas = {
  read: "(x) => lacks(x) ? skip() : number(x)",
  order: "(x, y) => x === y ? 0 : Math.sign(x - y)",
  halfUp: "(x) => Math.sign(x) * Math.round(Math.abs(x))",
};

function decimalLibrary(pkg: string, name: string, methods: Partial<Record<Operation, string>>): LibraryModel {
  const named = Object.entries(methods).map(
    ([operation, names]) => [names, OPERATIONS[operation as Operation]] as const,
  );
  return {
    packages: [pkg],
    selfNames: [name],
    helpers: { ...HELPERS, make: `(x) => ${name}(x)` },
    functions: { default: "(x) => make(read(x))" },
    classes: [{ name, holds: "number", source: `new ${name}($)`, methods: Object.fromEntries(named) }],
  };
}

const SHARED = { toNumber: "toNumber", toText: "valueOf toString" };
const SIGN_TESTS = { isZero: "isZero", isNaN: "isNaN" };

export const NUMBER_LIBRARIES: readonly LibraryModel[] = [
  decimalLibrary("decimal.js", "Decimal", {
    ...SHARED,
    ...SIGN_TESTS,
    less: "lt lessThan",
    greater: "gt greaterThan",
    atMost: "lte lessThanOrEqualTo",
    atLeast: "gte greaterThanOrEqualTo",
    equal: "eq equals",
    compare: "cmp comparedTo",
    add: "plus add",
    subtract: "minus sub",
    multiply: "times mul",
    divide: "div dividedBy",
    abs: "abs absoluteValue",
    negate: "neg negated",
    round: "round",
    floor: "floor",
    ceil: "ceil",
    trunc: "trunc truncated",
    isNegative: "isNeg isNegative",
    isPositive: "isPos isPositive",
  }),
  decimalLibrary("big.js", "Big", {
    ...SHARED,
    less: "lt",
    greater: "gt",
    atMost: "lte",
    atLeast: "gte",
    equal: "eq",
    compare: "cmp",
    add: "plus add",
    subtract: "minus sub",
    multiply: "times mul",
    divideOrThrow: "div",
    abs: "abs",
    negate: "neg",
    roundTo: "round",
  }),
  decimalLibrary("bignumber.js", "BigNumber", {
    ...SHARED,
    ...SIGN_TESTS,
    less: "lt isLessThan",
    greater: "gt isGreaterThan",
    atMost: "lte isLessThanOrEqualTo",
    atLeast: "gte isGreaterThanOrEqualTo",
    equal: "eq isEqualTo",
    compare: "comparedTo",
    add: "plus",
    subtract: "minus",
    multiply: "times multipliedBy",
    divide: "div dividedBy",
    abs: "abs absoluteValue",
    negate: "negated",
    round: "integerValue",
    isNegative: "isNegative",
    isPositive: "isPositive",
  }),
];
