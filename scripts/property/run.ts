import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { PACKAGES, stripTypes } from "./program.ts";
import { CAPTURED, LIBRARY, mentioned, OPAQUE } from "./world.ts";

export type Compare = (a: unknown, b: unknown) => unknown;

/** Captured values and opaque functions, by name. */
export type Environment = Readonly<Record<string, unknown>>;

/** Evaluates generated test code. The product itself never runs what it lints. */
export function evaluate(code: string, scope: Environment): unknown {
  const run = compileFunction(code, Object.keys(scope)) as (...values: unknown[]) => unknown;
  return run(...Object.values(scope));
}

// A witness's days and months are those of UTC.
process.env.TZ = "UTC";

export const requirePackage = createRequire(PACKAGES);

// moment would print a stack trace for the text that a witness gives it as an invalid date.
(requirePackage("moment") as { suppressDeprecationWarnings: boolean }).suppressDeprecationWarnings = true;

const library = {};
evaluate(stripTypes(LIBRARY, ts.ModuleKind.CommonJS), { exports: library });

const DEFAULTS: Environment = {
  ...Object.fromEntries(Object.entries(CAPTURED).map(([name, { values }]) => [name, values[0]])),
  ...Object.fromEntries(Object.entries(OPAQUE).map(([name, { run }]) => [name, run])),
};

/** Stand-ins that never give one answer twice running, and give the same answers in every run. */
function restlessGlobals(): Environment {
  let ticks = 0;
  return {
    Math: Object.create(Math, { random: { value: () => (++ticks * 0.618) % 1 } }) as unknown,
    Date: new Proxy(Date, { get: (date, key): unknown => (key === "now" ? () => ++ticks : Reflect.get(date, key)) }),
  };
}

/** Compiles a generated module. The result gives the function that the module hands to `sort`. */
export function loadComparator(source: string): (environment: Environment) => Compare {
  const code = stripTypes(source, ts.ModuleKind.CommonJS);
  const parameters = mentioned(Object.keys(CAPTURED), /arrange\((.*)/.exec(source)?.[1] ?? "");
  return (environment) => {
    const scope = { ...DEFAULTS, ...environment };
    const require = (name: string): unknown => (name === "./library" ? library : requirePackage(name));
    const exports = {} as { arrange: (items: unknown, ...captured: unknown[]) => Compare };
    evaluate(code, { ...scope, ...restlessGlobals(), exports, require });
    return exports.arrange({ sort: (compare: Compare) => compare }, ...parameters.map((name) => scope[name]));
  };
}

/** The sign that `Array.prototype.sort` takes from a result. */
export function signOf(result: unknown): number {
  return Math.sign(Number(result)) || 0;
}
