// Holds each formula of each model against the real package, on seeded random values.
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import {
  Instance,
  ITEM_PATH,
  Ref,
  REJECTED,
  Stop,
  Subject,
  ABSENT,
  literalPick,
  pickOf,
} from "../../packages/core/src/ir/scenes.ts";
import { HELD_STEP } from "../../packages/core/src/ir/slots.ts";
import { reachable } from "../../packages/core/src/ir/walk.ts";
import { LoweredSite } from "../../packages/core/src/lower/lowered-site.ts";
import { MODELS } from "../../packages/core/src/lower/models/known-libraries.ts";
import { Evaluator } from "../../packages/core/src/search/evaluate/evaluator.ts";
import { Inputs } from "../../packages/core/src/search/evaluate/inputs.ts";
import { Search } from "../../packages/core/src/search/search.ts";
import { findSites } from "../../packages/core/src/sites/find-sites.ts";
import { createProject } from "../../packages/core/test/sites/support.ts";
import { stripTypes } from "../../scripts/property/program.ts";
import { evaluate, requirePackage } from "../../scripts/property/run.ts";
import { PLANS, trialsOf } from "./trials.ts";

const SAMPLES = 60;
const NOT_MODELLED = new Set(["opaque", "order", "relation", "volatile"]);

/** What the engine makes of a term for two given values, in place of the ones that it would pick. */
function runModel(lowered, search, term, values) {
  const items = values.map(() => new Subject());
  const choose = (owner, { path }, { picks }) => {
    // The present is a captured value, which the package would not agree on.
    if (!items.includes(owner)) throw REJECTED;
    const steps = path.slice(ITEM_PATH.length).split(HELD_STEP)[0].split(".").filter(Boolean);
    const value = steps.reduce((holder, step) => holder?.[step], { v: values[items.indexOf(owner)] });
    const object = picks.find(({ variant }) => variant.kind === "object" || variant.kind === "list");
    if (object && value != null) return object;
    return value instanceof Date ? pickOf({ kind: "date" }, Number(value)) : literalPick(value);
  };
  return new Evaluator(search, new Inputs(search.domains, new Subject(), choose)).run(term, ...items);
}

function fromModel(outcome) {
  if (outcome instanceof Instance) return fromModel(outcome.value);
  if (outcome instanceof Stop) return "throws";
  return outcome instanceof Ref
    ? outcome.time
    : outcome instanceof Date
      ? Number(outcome)
      : outcome === ABSENT
        ? null
        : outcome;
}

/** A library's object, as the date or number that it stands for. */
function fromPackage(value) {
  if (typeof value !== "object" || value === null) return value;
  const tag = value[Symbol.toStringTag] ?? "";
  if (tag === "Temporal.Duration") return value.total("milliseconds");
  if (tag.startsWith("Temporal.Plain")) return value.toZonedDateTime("UTC").epochMilliseconds;
  return value.epochMilliseconds ?? Number(value.valueOf());
}

function agree(model, real) {
  if (typeof model !== "number" || typeof real !== "number") return model === real;
  return Object.is(model, real) || Math.abs(model - real) <= 1e-12 * Math.abs(real) + 1e-12;
}

test("every library with a model has a plan here", () => {
  expect(MODELS.filter(({ packages }) => !packages.some((name) => name in PLANS))).toEqual([]);
});

describe.each(Object.entries(PLANS))("%s", (pkg, { imports, model }) => {
  test("each formula gives what the package gives", () => {
    // date-fns 2 warns of each text that it is given.
    vi.spyOn(console, "warn").mockReturnValue();
    const trials = trialsOf(pkg);
    const sorts = trials.map(({ code, kind }) => `([] as { v: ${kind.type} }[]).slice().sort((a, b) => ${code});`);
    const { host, file } = createProject([imports, ...sorts].join("\n"), { settings: { report: "potential" } });
    const sites = findSites(host, file).filter(({ kind }) => kind === "comparator");
    expect(sites).toHaveLength(trials.length);

    const functions = trials.map(({ code, kind }) => `[(a, b) => ${code}, (v) => ${kind.make ?? "v"}]`);
    const real = {};
    const source = stripTypes(`${imports}\nexport const all = [${functions.join()}];`, ts.ModuleKind.CommonJS);
    evaluate(source, { exports: real, require: (name) => requirePackage(model?.packages.includes(name) ? pkg : name) });

    const compared = new Map(trials.map(({ name }) => [name, 0]));
    const differences = trials.flatMap(({ name, code, kind }, index) => {
      const lowered = new LoweredSite(host, { ...sites[index], items: undefined });
      const { result } = lowered.read();
      if (reachable(result).some(({ op }) => NOT_MODELLED.has(op))) return [];
      const search = new Search(lowered, result, lowered.evidence);
      const [run, make] = real.all[index];
      return fc
        .sample(fc.noBias(kind.pairs), { seed: index + 1, numRuns: SAMPLES })
        .flatMap((values) => {
          const outcome = runModel(lowered, search, result, values);
          if (outcome instanceof Stop && outcome.kind !== "crash") return [];
          compared.set(name, compared.get(name) + 1);
          let expected = "throws";
          try {
            expected = fromPackage(run(...values.map((value) => ({ v: make(structuredClone(value)) }))));
          } catch {
            // It stays "throws".
          }
          const actual = fromModel(outcome);
          return agree(actual, expected) ? [] : [`${code} on ${JSON.stringify(values)}: ${actual}, not ${expected}`];
        })
        .slice(0, 1);
    });
    expect(differences).toEqual([]);
    expect([...compared].filter(([, count]) => count < SAMPLES / 3)).toEqual([]);
  });
});
