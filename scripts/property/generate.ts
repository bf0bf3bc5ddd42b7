import fc from "fast-check";
import type ts from "typescript";
import { MISTAKES } from "./orders/faulty-orders.ts";
import { KEY_TYPES, KEYS, type KeyKind } from "./orders/keys.ts";
import { LAWFUL_ORDERS } from "./orders/lawful-orders.ts";
import { compileErrors, COMPILER_OPTIONS, fileOf, programOf, stripTypes } from "./program.ts";
import { BINDINGS, FLIPS, HOSTS, JOINS, OPERANDS, render, type Plan, type Rendered, type Stage } from "./render.ts";
import { slipsOf } from "./slips.ts";
import { type Style, STYLES } from "./orders/styles.ts";
import { LIBRARY } from "./world.ts";

export interface Case extends Rendered {
  /** The library or kind of test that one of its keys goes through. */
  readonly style?: string;
  /** What was done to a lawful comparator. Absent when nothing was. */
  readonly mutation?: string;
  /** Given for a mistake that can break no law: the source that was meant. */
  readonly intended?: string;
  /** Given when one operand was put for the other: the source before that. */
  readonly beforeOperandSlip?: string;
}

const COMMON_KINDS: readonly KeyKind[] = ["number", "number", "number", "string", "string", "boolean", "item"];
const OPERAND_NAMES = [
  ["a", "b"],
  ["left", "right"],
  ["x", "y"],
  ["b", "a"],
] as const;

const stage: fc.Arbitrary<Stage> = fc.constantFrom(...(Object.keys(KEYS) as KeyKind[]), ...COMMON_KINDS).chain((kind) =>
  fc.record({
    type: fc.constant(KEY_TYPES[kind]),
    mistakes: fc.constant(MISTAKES[kind]),
    key: fc.constantFrom(...KEYS[kind]),
    order: fc.constantFrom(...LAWFUL_ORDERS[kind]),
    binding: fc.constantFrom("inline", "inline", ...BINDINGS),
  }),
);

const plan: fc.Arbitrary<Plan> = fc.record({
  stages: fc.oneof(fc.tuple(stage), fc.uniqueArray(stage, { minLength: 2, maxLength: 4, selector: ({ key }) => key })),
  join: fc.constantFrom("or", "returns", ...JOINS),
  flip: fc.constantFrom("none", "none", "none", "none", "none", ...FLIPS),
  host: fc.constantFrom("arrow", "arrow", ...HOSTS),
  operands: fc.constantFrom("whole", ...OPERANDS),
  capturesParameters: fc.boolean(),
});

function pick<T>(choices: readonly T[], index: number): T {
  const choice = choices[index % choices.length];
  if (choice === undefined) throw new RangeError("Nothing to pick from.");
  return choice;
}

function withMistake(lawful: Plan, where: number, which: number): Case {
  const target = pick(lawful.stages, where);
  const { name, order, intended } = pick(target.mistakes, which);
  const renderWith = (replacement: string): Rendered =>
    render({ ...lawful, stages: lawful.stages.map((old) => (old === target ? { ...old, order: replacement } : old)) });
  return { ...renderWith(order), mutation: name, intended: intended && renderWith(intended).source };
}

function withSlip(lawful: Plan, which: number): Case {
  const original = render(lawful);
  const slips = slipsOf(original.source);
  if (slips.length === 0) return original;
  const { name, source } = pick(slips, which);
  const beforeOperandSlip = name === "operand" ? original.source : undefined;
  return { ...original, source, mutation: `slip: ${name}`, beforeOperandSlip };
}

/** A third are lawful, a third have a typical mistake, and a third a blind slip. Not all of them compile. */
function casesOf(plans: fc.Arbitrary<Plan>, mistaken: (plan: Plan, where: number) => number): fc.Arbitrary<Case> {
  return fc
    .tuple(
      fc.oneof(
        plans.map(render),
        fc
          .tuple(plans, fc.nat(), fc.nat())
          .map(([lawful, where, which]) => withMistake(lawful, mistaken(lawful, where), which)),
        fc.tuple(plans, fc.nat()).map((choices) => withSlip(...choices)),
      ),
      fc.constantFrom(...OPERAND_NAMES),
    )
    .map(([generated, [first, second]]) => ({
      ...generated,
      source: generated.source.replace(/\b[ab]\b/g, (name) => (name === "a" ? first : second)),
    }));
}

export const anyCase = casesOf(plan, (_plan, where) => where);

/** One key is in this style, and has the mistake if there is one. It may have an ordinary key before or after it. */
function casesIn({ name, type, keys, lawful, mistakes }: Style): fc.Arbitrary<Case> {
  const own: fc.Arbitrary<Stage> = fc.record({
    type: fc.constant(type),
    mistakes: fc.constant(mistakes),
    key: fc.constantFrom(...keys),
    order: fc.constantFrom(...lawful),
    binding: fc.constantFrom("inline", "inline", ...BINDINGS),
  });
  const stages = fc.oneof(fc.tuple(own), fc.tuple(own, stage), fc.tuple(stage, own));
  const plans = fc
    .tuple(plan, stages)
    .map(
      ([rest, chosen]) =>
        ({ ...rest, stages: chosen, operands: rest.operands === "bare" ? "whole" : rest.operands }) as const,
    );
  const placeOfOwn = (whole: Plan): number => whole.stages.findIndex((it) => it.mistakes === mistakes);
  return casesOf(plans, placeOfOwn).map((generated) => ({ ...generated, style: name }));
}

/** Each style is as likely as any other. */
export const styledCase: fc.Arbitrary<Case> = fc.oneof(
  ...[...new Set(STYLES.map(({ name }) => name))].map((name) =>
    fc.oneof(...STYLES.filter((it) => it.name === name).map(casesIn)),
  ),
);

/** One program that holds the library and a file for each source. With `js`, all types are stripped first. */
export function compileCases(
  sources: readonly string[],
  language: "ts" | "js" = "ts",
  options = COMPILER_OPTIONS,
): { program: ts.Program; files: ts.SourceFile[] } {
  const translate = (source: string): string => (language === "js" ? stripTypes(source) : source);
  const cases = sources.map((source, index) => [`/generated/case${index}.${language}`, translate(source)] as const);
  const program = programOf(new Map([[`/generated/library.${language}`, translate(LIBRARY)], ...cases]), options);
  return { program, files: cases.map(([name]) => fileOf(program, name)) };
}

/** Exactly `count` different cases, all of which compile under `strict`. The same seed gives the same cases. */
export function generateCases(count: number, seed: number, arbitrary = anyCase): Case[] {
  const cases = new Map<string, Case>();
  for (let round = 0; cases.size < count; round++) {
    const numRuns = Math.ceil((count - cases.size) * 1.2);
    const drawn = fc.sample(fc.noBias(arbitrary), { seed: seed + round * 1_000_003, numRuns });
    // Running a sort says nothing of a faulty comparator that only dead code calls, which is still rightly reported.
    const options = { ...COMPILER_OPTIONS, allowUnreachableCode: false };
    const { program, files } = compileCases(
      drawn.map(({ source }) => source),
      "ts",
      options,
    );
    drawn.forEach((generated, index) => {
      if (compileErrors(pick(files, index), program).length === 0) cases.set(generated.source, generated);
    });
  }
  return [...cases.values()].slice(0, count);
}
