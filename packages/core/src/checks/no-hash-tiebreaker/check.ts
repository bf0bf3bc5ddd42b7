// Finds an order whose last key is a hash, or an object's text.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { choice } from "../../edits/candidate.ts";
import { identityOf, itemsIn, listed } from "../../edits/causes/keys/identity.ts";
import { firstBranchOn, replaceLastKey } from "../../edits/parts/branches.ts";
import { inTurn } from "../../edits/parts/comparisons.ts";
import { dropsTies, type RepairGenerator, type Scene, servesOnlyItsSites } from "../../edits/scene.ts";
import { ZERO } from "../../edits/source/code.ts";
import { functionBehind, valuesBehind, valuesGivenTo } from "../../flow/definitions.ts";
import { isReassigned } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { comparedKey, isBuiltin } from "../../ir/operators.ts";
import { withoutMissing } from "../../ir/shape.ts";
import { argOf, BOTH, isOneSided, NEITHER, type Term } from "../../ir/term.ts";
import { hasPart, reachable } from "../../ir/walk.ts";
import { computesHash, isHashCodeName, isHashName } from "../../lower/calls/function-names.ts";
import { memoize } from "../../memo.ts";
import { inKeyFunction, outside } from "../../report/blame.ts";
import { type Stage, stagesOf } from "../../search/prove/stages.ts";
import { comparedSides, hasNode, literalAt } from "../../syntax/expressions.ts";
import { hasBody, lastName, parentOf } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { isNumeric, typeAt } from "../../syntax/types.ts";
import type { Check } from "../check.ts";
import type { OwnFault } from "./rule.ts";

function isHashCall(host: Host, node: ts.Node): boolean {
  const { ts, checker } = host;
  if (!ts.isCallExpression(node) || !isNumeric(host, typeAt(checker, node))) return false;
  const name = lastName(ts, node.expression) ?? "";
  const code = functionBehind(host, node.expression);
  if (code && hasBody(ts, code) && computesHash(ts, name, code)) return true;
  // A method without arguments, such as `block.getHash()`, may read an identifier that is stored.
  return isHashCodeName(name) || (isHashName(name) && node.arguments.length > 0);
}

const holdsHash = memoize((declaration: ts.Declaration, host: Host, name: string): boolean => {
  const { ts } = host;
  const field = ts.getNameOfDeclaration(declaration);
  if (!field || !ts.findAncestor(declaration, ts.isClassLike) || ts.isParameter(declaration)) return false;
  // A constant marks a hash that is not worked out yet.
  const values = valuesGivenTo(host, field).filter((it) => !literalAt(ts, it));
  const isMixedInPlace = (value: ts.Expression): boolean => {
    const code = ts.findAncestor(value, ts.isFunctionLike);
    return isReassigned(host, value) && isHashName(name) && !!code && hasBody(ts, code) && computesHash(ts, name, code);
  };
  const isMadeOfHash = (value: ts.Expression): boolean =>
    valuesBehind(host, value, (it) => (ts.isBinaryExpression(it) ? [it.left, it.right] : [])).some((it) =>
      isHashCall(host, it),
    );
  return values.length > 0 && values.every((value) => isMadeOfHash(value) || isMixedInPlace(value));
});

function isCachedHash(host: Host, term: Term): boolean {
  if (term.op !== "get" || !isOneSided(term)) return false;
  const [holder, other] = withoutMissing(argOf(term, 0).shape).variants;
  const field =
    holder?.kind === "object" && !other
      ? holder.type?.getProperties().find(({ name }) => name === term.name)
      : undefined;
  return field?.valueDeclaration !== undefined && holdsHash(field.valueDeclaration, host, term.name);
}

/** All that decides by the keys of `comparison`: an expression, or the first of the statements that end a block. */
function stageOf(scene: Scene, comparison: ts.Node): ts.Node {
  const { ts } = scene;
  const stage = firstBranchOn(scene, comparison)?.node ?? comparison;
  const parent = parentOf(ts, stage);
  return match(ts, parent, "Math.sign($x)") ? parent : stage;
}

const hashTiebreaks: RepairGenerator = (scene) => {
  const { ts, code, operands, request, onlySigns, suspects } = scene;
  const isComparison = (node: ts.Node): boolean => !!comparedSides(ts, node) && operands.sideOf(node) === BOTH;
  const comparison = suspects.find(isComparison);
  if (!comparison) return [];
  const stage = stageOf(scene, comparison);
  const keys = identityOf(itemsIn(scene));
  const instead = keys.length > 0 ? replaceLastKey(ts, stage, inTurn(keys, onlySigns)) : undefined;
  const hasOtherKey = hasNode(ts, code.body, (node) => node.end <= stage.pos && isComparison(node));
  // Everything that may call it must be known to keep both items of a tie.
  const areKnown = request.sites.every((it) => it.kind === "comparator" && it.consumer.kind !== "unknown");
  const keepsTies = areKnown && !dropsTies(request) && servesOnlyItsSites(request, code);
  const dropped = hasOtherKey && keepsTies ? replaceLastKey(ts, stage, ZERO) : undefined;
  return [
    choice(`Break ties on ${listed(keys)} instead`, [instead]),
    choice("Drop the last key, and let such items tie", [dropped], { addsTies: true }),
  ];
};

const isHash = (host: Host, term: Term): boolean => term.detail.role === "hash" || isCachedHash(host, term);

function isObjectText(term: Term): boolean {
  if (!isBuiltin(term, "String")) return false;
  const { variants } = argOf(term, 0).shape;
  return variants.length > 0 && variants.every((variant) => variant.kind === "object" && variant.isPlain());
}

const isArbitrary = (host: Host, term: Term): boolean => isHash(host, term) || isObjectText(term);

/** A field, a look-up or an unseen function may give any value for a hash, so the hash does not decide the order. */
function carriedParts({ op, args, detail }: Term): readonly Term[] {
  // The hash's own method, such as `toString`, only gives it another form.
  if (op === "opaque") return detail.isMethod ? args.slice(0, 1) : [];
  return op === "get" ? [] : args;
}

/** A hash that is followed by real keys only speeds up the comparison, so only the last stage counts. */
function hashTiebreakIn(host: Host, stages: readonly Stage[], consumer: Consumer): OwnFault | undefined {
  const ordering = stages.filter((stage) => stage.term.sides !== NEITHER);
  const last = ordering.at(-1);
  for (const term of last ? reachable(last.term) : []) {
    const key = comparedKey(term);
    const source = key && reachable(key, carriedParts).find((part) => isArbitrary(host, part));
    if (!source) continue;
    const isSeeded = reachable(source).some(
      (part) =>
        part.op === "outer" || (typeof part.value === "string" && part.value !== "" && source.args.includes(part)),
    );
    const isShuffle =
      ordering.length === 1 && consumer.kind === "sort" && isSeeded && !isHashCodeName(source.detail.label ?? "");
    if (isShuffle) return undefined;
    const effect = consumer.ties === "dropped" ? `${consumer.name} drops one of the two` : "the tie remains";
    const compared = outside(term.at, (frame) => frame.inputs.some((input) => hasPart(input, source)));
    const at = inKeyFunction(host.ts, compared, source) ?? compared;
    const messageId = isHash(host, source) ? "hash" : "objectText";
    return { messageId, data: { effect }, at, term };
  }
  return undefined;
}

export const check: Check<OwnFault> = {
  inCode: ({ host, lowered: { terms, operands }, site, reading: { result } }) =>
    reachable(result).some((part) => isArbitrary(host, part))
      ? hashTiebreakIn(host, stagesOf(terms, result, operands), site.consumer)
      : undefined,
  generators: { hash: [hashTiebreaks], objectText: [hashTiebreaks] },
};
