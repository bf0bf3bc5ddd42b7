// A boolean where a three-way result belongs.
import type ts from "typescript";
import { isOnly } from "../../../ir/shape.ts";
import { BOTH } from "../../../ir/term.ts";
import { unwrap } from "../../../syntax/nodes.ts";
import type { Candidate } from "../../candidate.ts";
import { mirroring } from "../../parts/conditions.ts";
import { withKeysReadOnce } from "../../parts/hoisting.ts";
import { ladder } from "../../parts/comparisons.ts";
import { resultsOf } from "../../parts/returned.ts";
import type { Generator, Scene } from "../../scene.ts";
import { type Code, conditional, integer } from "../../source/code.ts";
import { codeOf, type Edits, merged, replace } from "../../source/text-edits.ts";
import { isRepeatable } from "../../source/purity.ts";
import { argumentOf, asBinary, operatorOf, prefixedBy, withCasts } from "../../source/expression-forms.ts";
import { asInequality, keyFor, shortForm, THREE_WAY } from "./three-way.ts";

interface BooleanResult {
  readonly node: ts.Expression;
  readonly test: ts.Expression;
  /** What the consumer gets when the test holds. */
  readonly sign: number;
}

/** Also through `Number(test)`, `+test` and `-test`. */
function asBooleanResult(scene: Scene, node: ts.Expression, inner = node, sign = 1): BooleanResult | undefined {
  const { ts, shapes, operands } = scene;
  const test = unwrap(ts, inner);
  const negated = prefixedBy(ts, test, "-");
  const converted = negated ?? prefixedBy(ts, test, "+") ?? argumentOf(ts, test, /^Number$/);
  if (converted) return asBooleanResult(scene, node, converted, negated ? -sign : sign);
  const isTest = isOnly(shapes.ofNode(test), "boolean") || asBinary(ts, test, ["&&"]) !== undefined;
  return isTest && operands.sideOf(test) === BOTH ? { node, test, sign } : undefined;
}

function fromInequality(scene: Scene, { node, test, sign }: BooleanResult, mayShorten: boolean): Edits | undefined {
  const { ts, host, tie } = scene;
  const inequality = asInequality(scene, test);
  if (!inequality) return undefined;
  const key = keyFor(scene, inequality, sign);
  const short = mayShorten ? shortForm(scene, inequality, sign) : undefined;
  const result = short ?? (isRepeatable(host, inequality) ? ladder(key, tie) : undefined);
  if (result) return [replace(ts, withCasts(ts, node), result)];
  const isAsWritten = operatorOf(inequality).startsWith(">") === sign > 0;
  const write = (left: Code, right: Code): Code =>
    ladder(isAsWritten ? { ...key, left, right } : { ...key, left: right, right: left }, tie);
  return withKeysReadOnce(scene, node, inequality, write);
}

function fromAnyTest(scene: Scene, { node, test }: BooleanResult, sign: number): Edits | undefined {
  const { ts, tie } = scene;
  const mirrored = mirroring(scene, test)?.(test);
  const result = mirrored && conditional(codeOf(ts, test), integer(sign), conditional(mirrored, integer(-sign), tie));
  return result && [replace(ts, withCasts(ts, node), result)];
}

/** As a number `true` is 1, so `a > b` means ascending. Any other test may as well mean "goes first". */
export const booleanResults: Generator = (scene) => {
  const results = resultsOf(scene).flatMap((node) => asBooleanResult(scene, node) ?? []);
  const chained = resultsOf(scene, ["||"]).flatMap((node) => asBooleanResult(scene, node) ?? []);
  const all = (
    found: readonly BooleanResult[],
    rewrite: (result: BooleanResult) => Edits | undefined,
  ): Edits | undefined => {
    const sets = found.map(rewrite);
    return sets.every((edits) => edits !== undefined) ? merged(sets) : undefined;
  };
  const common = { addsTies: true, returns: "number" } as const;
  const spellings = [true, false].map((mayShorten) => all(chained, (it) => fromInequality(scene, it, mayShorten)));
  if (spellings[0]?.length) return [{ ...common, description: THREE_WAY, spellings, standing: "evident" }];
  return [1, -1].map((sign): Candidate => ({
    ...common,
    description: `Put the first item ${sign > 0 ? "last" : "first"} when the test is true, and return 0 on ties`,
    spellings: [all(results, (result) => fromAnyTest(scene, result, sign))],
    standing: "choice",
  }));
};
