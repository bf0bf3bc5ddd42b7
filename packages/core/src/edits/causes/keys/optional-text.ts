// Text that may be missing, behind a `?.` or `&&` that keeps `localeCompare` from throwing but gives it no place.
import type ts from "typescript";
import { asMethodCall, isFallback, unwrap, withWrappers } from "../../../syntax/nodes.ts";
import type { Candidate } from "../../candidate.ts";
import { flaggedLast } from "../../parts/comparisons.ts";
import { suspectComparisons } from "../../parts/separation.ts";
import type { Generator, Scene } from "../../scene.ts";
import { atom, binary, call, type Code, conditional, orElse, prefix, PRIMARY, textAt } from "../../source/code.ts";
import { asBinary, literalNumber, partsOf } from "../../source/expression-forms.ts";
import { quoted } from "../../source/layout.ts";
import { codeOf, replace } from "../../source/text-edits.ts";

/** A path such as `a.owner?.name`, which the compiler narrows when it is tested. */
const PATH = /^[\p{ID_Continue}$]+(\??\.#?[\p{ID_Continue}$]+)*$/u;

function withoutEmptyDefault({ ts }: Scene, side: ts.Expression): ts.Expression {
  const bare = unwrap(ts, side);
  if (!isFallback(ts, bare) || !ts.isStringLiteralLike(bare.right) || bare.right.text !== "") return side;
  return bare.left;
}

function readingsOf(scene: Scene, comparison: ts.Expression): Candidate[] {
  const { ts, operands, onlySigns, tie } = scene;
  const method = asMethodCall(ts, comparison);
  if (method?.method !== "localeCompare" || !ts.isCallExpression(comparison)) return [];
  const [argument, ...options] = comparison.arguments;
  if (!argument) return [];
  const [own, other] = [withoutEmptyDefault(scene, method.receiver), withoutEmptyDefault(scene, argument)];
  if (!operands.areMirrors(own, other)) return [];
  const [left, right] = [codeOf(ts, own), codeOf(ts, other)];

  const outer = withWrappers(ts, comparison);
  const guarded = asBinary(ts, outer.parent, ["&&"]);
  const guards = guarded?.right === outer ? partsOf(ts, guarded.left, "&&") : [];
  if (!guards.every((guard) => [left.text, right.text].includes(guard.getText()))) return [];
  if (guards.length === 0 && !ts.isOptionalChain(comparison)) return [];
  const inner = guards.length > 0 ? outer.parent : comparison;
  const { parent } = withWrappers(ts, inner);
  const target = isFallback(ts, parent) && literalNumber(ts, parent.right) === 0 ? parent : inner;

  const collate = (one: Code, two: Code): Code =>
    call(`${textAt(one, PRIMARY)}.localeCompare`, two, ...options.map((option) => codeOf(ts, option)));
  const orEmpty = (key: Code): Code => binary(key, guards.length > 0 ? "||" : "??", atom(quoted(ts, comparison, "")));
  const apart = flaggedLast(prefix("!", left), prefix("!", right), onlySigns);
  const tested = conditional(binary(left, "&&", right), collate(left, right), apart);
  const reading = (isLast: boolean, code: Code | undefined): Candidate => ({
    description: `Sort missing values ${isLast ? "last" : "first"}`,
    spellings: [code && [replace(ts, target, orElse(code, tie))]],
    standing: "choice",
    addsTies: true,
  });
  const isAscending = operands.isFirst(own);
  const readings = [
    reading(!isAscending, collate(orEmpty(left), orEmpty(right))),
    reading(isAscending, PATH.test(left.text) ? tested : undefined),
  ];
  // An author who tests both sides has half written the second already.
  return guards.length > 1 ? readings.reverse() : readings;
}

export const optionalText: Generator = (scene) =>
  suspectComparisons(scene)
    .map((comparison) => readingsOf(scene, comparison))
    .find((readings) => readings.length > 0) ?? [];
