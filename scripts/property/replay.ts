import type { Law, NamedValue, Witness } from "@comparator-contract/core";
import { faultOf } from "./laws.ts";
import { DEFAULT_ITEM } from "./pool.ts";
import type { Rendered } from "./render.ts";
import { evaluate, loadComparator, signOf, type Compare, type Environment } from "./run.ts";
import { CAPTURED, FIELDS, OPAQUE, type Item } from "./world.ts";

export interface Replay {
  /** Why the witness cannot be believed. */
  readonly objection?: string;
  /** Its items could be in one array, and sorting that array would meet the fault. */
  readonly provesFault: boolean;
}

const NAMES = ["a", "b", "c"];
const FIELD_OF_ITEM = /^[abc]\.\w+$/;
const FIRST_SPARE_ID = 9001;

/** Builds the witness's items and captured values for real, and gives them to the real comparator. */
export function replay(subject: Rendered, witness: Witness): Replay {
  const outcome = replayWith(subject, witness, "deep");
  const mayShareFields = witness.items.length === 1 && subject.bareField === undefined;
  return outcome.objection !== undefined && mayShareFields ? replayWith(subject, witness, "shallow") : outcome;
}

/** A lone item meets an equal copy, with its own `id` unless the witness gives one. A shallow copy shares dates. */
function replayWith(subject: Rendered, witness: Witness, copy: "deep" | "shallow"): Replay {
  try {
    const items = witness.items.map(({ source }, index) => buildItem(subject, source, index));
    if (items.length === 1) {
      const twin = buildItem(subject, witness.items[0]?.source ?? "", 1);
      items.push(copy === "deep" ? twin : { ...(items[0] as Item), id: (twin as Item).id });
    }
    const named = Object.fromEntries(items.map((item, index) => [NAMES[index] ?? "", item]));
    const given = witness.items.length === 1 ? witness.given.flatMap(alsoForCopy) : witness.given;
    const compare = loadComparator(subject.source)(buildEnvironment(given, named));

    const sharesId = !subject.bareField && new Set(items.map((item) => (item as Item).id)).size < items.length;
    if (sharesId && witness.items.length > 1) throw new Error("two items have one id");
    if (witness.law && !breaks(witness.law, compare, items)) throw new Error(`the ${witness.law} law holds`);
    for (const { call, result } of witness.calls) {
      checkCall(witness.items.length === 1 ? call.replace("(a, a)", "(a, b)") : call, result, { ...named, compare });
    }
    return { provesFault: !sharesId && faultOf(compare, items) !== undefined };
  } catch (error) {
    return { objection: (error as Error).message, provesFault: false };
  }
}

/** What a function answers for an item, it answers for an equal copy. */
function alsoForCopy(value: NamedValue): NamedValue[] {
  return [value, { ...value, name: value.name.replace("(a)", "(b)") }];
}

function breaks(law: Law, compare: Compare, [a, b, c]: readonly unknown[]): boolean {
  const sign = (first: unknown, second: unknown): number => signOf(compare(first, second));
  switch (law) {
    case "reflexive":
      return sign(a, b) !== 0;
    case "antisymmetric":
      return sign(a, b) + sign(b, a) !== 0;
    case "transitive":
      return sign(a, b) !== 0 && sign(b, c) === sign(a, b) && sign(a, c) !== sign(a, b);
    case "transitive-ties":
      return sign(a, b) === 0 && sign(b, c) === 0 && sign(a, c) !== 0;
  }
}

function checkCall(call: string, claimed: string, scope: Environment): void {
  let actual: unknown;
  try {
    actual = evaluate(`return ${call};`, scope);
  } catch (error) {
    if (claimed === "a TypeError" && error instanceof TypeError) return;
    throw error;
  }
  const expected = evaluate(`return ${claimed};`, {});
  if (actual !== expected && !Object.is(actual, expected))
    throw new Error(`${call} is ${String(actual)}, not ${claimed}`);
}

function buildItem({ bareField, source: code }: Rendered, source: string, index: number): unknown {
  const value = evaluate(`return (${source});`, {});
  const fields = bareField === undefined ? value : { [bareField]: value };
  if (!isRecord(fields)) throw new Error(`an item cannot be ${source}`);
  const item = overlay({ ...structuredClone(DEFAULT_ITEM), id: FIRST_SPARE_ID + index }, fields) as Item;
  for (const [name, field] of Object.entries(item)) {
    const isAllowed = name === "id" ? Number.isFinite(field) : FIELDS[name]?.allows(field);
    if (!isAllowed || !isExpected(field, code)) throw new Error(`${name} cannot be ${String(field)}`);
  }
  return bareField === undefined ? item : item[bareField];
}

/** NaN and the infinities are data only where the code speaks of them. */
function isExpected(value: unknown, code: string): boolean {
  if (typeof value !== "number" && !(value instanceof Date)) return true;
  return Number.isFinite(Number(value)) || (Number.isNaN(Number(value)) ? /NaN|isValid/ : /Infinity/).test(code);
}

function isRecord(value: unknown): value is Item {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function overlay(base: unknown, partial: unknown): unknown {
  if (!isRecord(base) || !isRecord(partial)) return partial;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(partial).map(([key, value]) => [key, overlay(base[key], value)])),
  };
}

function buildEnvironment(given: readonly NamedValue[], items: Environment): Environment {
  const environment: Record<string, unknown> = {};
  const ranks = new Map<unknown, unknown>();
  for (const { name, source } of given) {
    const value = evaluate(`return (${source});`, items);
    const [, callee = "", operand] = /^(\w+)\((.*)\)$/.exec(name) ?? [];
    const [, ranked] = /^the rank of (.*) in collate$/.exec(name) ?? [];
    if (callee in OPAQUE) {
      const item = evaluate(`return ${operand ?? ""};`, items);
      const otherwise = (environment[callee] ?? OPAQUE[callee]?.run) as (passed: unknown) => unknown;
      environment[callee] = (passed: unknown): unknown => (passed === item ? value : otherwise(passed));
    } else if (ranked !== undefined) {
      ranks.set(evaluate(`return ${ranked};`, items), value);
      environment.collate = (p: string, q: string): number => Number(ranks.get(p) ?? 0) - Number(ranks.get(q) ?? 0);
    } else if (FIELD_OF_ITEM.test(name) && FIELD_OF_ITEM.test(source)) {
      // Two items hold the very same object.
      evaluate(`${name} = ${source};`, items);
    } else if (CAPTURED[name]?.allows(value)) {
      environment[name] = value;
    } else {
      throw new Error(`${name} cannot be given as ${source}`);
    }
  }
  return environment;
}
