// Reports a contradiction or a throw that no more specific rule explains.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { choice } from "../../edits/candidate.ts";
import { BROKEN_LAW, TYPOS } from "../../edits/causes/broken-laws.ts";
import { missingValues, optionalText } from "../../edits/causes/keys/groups.ts";
import { mismatchedSides } from "../../edits/causes/keys/mismatched-sides.ts";
import { dateIdentities } from "../../edits/causes/keys/typos.ts";
import { looseInequalities } from "../../edits/causes/results/three-way.ts";
import { collapse } from "../../edits/parts/branches.ts";
import type { RepairGenerator, Scene } from "../../edits/scene.ts";
import { merged, replace } from "../../edits/source/code.ts";
import { isLanguageTag, refusalOf } from "../../ir/builtins.ts";
import { comparedKey } from "../../ir/operators.ts";
import { Stop } from "../../ir/scenes.ts";
import { isOnly } from "../../ir/shape.ts";
import { type Frame, NEITHER, type Reading, type Term } from "../../ir/term.ts";
import type { Run, Trace } from "../../ir/traces.ts";
import { type LoweredSite, readsRows, type Variation } from "../../lower/lowered-site.ts";
import { atUse, isGeneric, isGivenMismatch, isOtherHelper, outside, partingPoint } from "../../report/blame.ts";
import { missingName } from "../../report/law-causes.ts";
import { harmOf, pairClause, type ShownViolation } from "../../report/wording.ts";
import type { Law } from "../../results.ts";
import { trace } from "../../search/explore/trace.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { asBinary, EQUAL, findAll, isRead, literalNumber, prefixedBy, UNEQUAL } from "../../syntax/expressions.ts";
import { parametersOf, parentOf, unwrap } from "../../syntax/nodes.ts";
import type { Check } from "../check.ts";
import { causeOfMisorder, mixesTypes } from "./causes.ts";
import type { OwnFault } from "./rule.ts";

const isFlag = (key: Term): boolean =>
  isOnly(key.shape, "boolean") || (key.name === "Number" && key.args.every(isFlag));

function weighsValues(term: Term | undefined): boolean {
  const key = term && comparedKey(term);
  return key !== undefined && !isFlag(key);
}

/** A table negates the result for descending order. Flipping only the place of empty or pinned values is right. */
function negatedTwiceIn(lowered: LoweredSite, consumer: Consumer, variation: Variation): OwnFault | undefined {
  const { terms, evidence } = lowered;
  if (!consumer.direction) return undefined;
  const ascending = lowered.read({ ...variation, direction: consumer.direction.ascending }).result;
  const descending = lowered.read({ ...variation, direction: consumer.direction.descending }).result;
  if (ascending.key === descending.key) return undefined;
  const isFlipped = terms.signTest("<", terms.binary("*", ascending, descending));
  const search = new Search(lowered, isFlipped, evidence);
  const accepts = (found: Trace): boolean =>
    trace(search, descending, found).runs.some(({ leaf, path }) => {
      const lastTest = path.at(-1)?.cond.args[0];
      return weighsValues(leaf) || (leaf.op === "const" && lastTest?.name !== "===" && weighsValues(lastTest));
    });
  if (!findPair(search, { test: isFlipped, accepts })) return undefined;
  const { result } = lowered.read(variation);
  return { messageId: "negatedTwice", data: { consumer: consumer.name }, at: atUse(result.at), term: result };
}

/** Whether `test` holds when the table sorts in ascending order, if it is a test of the direction at all. */
function holdsWhenAscending({ ts, code, site }: Scene, test: ts.Expression): boolean | undefined {
  const { direction } = site.consumer;
  const parameter = direction && parametersOf(ts, code)[direction.argument];
  const isDirection = (node: ts.Node): boolean =>
    isRead(ts, node) && parameter !== undefined && lexicalDeclaration(ts, node.text, node) === parameter;
  if (!direction) return undefined;
  if (isDirection(test)) return Boolean(direction.ascending);
  const negated = prefixedBy(ts, test, "!");
  if (negated && isDirection(negated)) return !direction.ascending;
  const equality = asBinary(ts, test, [...EQUAL, ...UNEQUAL]);
  const [label] =
    equality && findAll(ts, equality, ts.isIdentifier).some(isDirection)
      ? findAll(ts, equality, ts.isStringLiteralLike)
      : [];
  return label && (label.text === direction.ascending) === (asBinary(ts, test, EQUAL) !== undefined);
}

const doubledDirection: RepairGenerator = (scene) => {
  const { ts } = scene;
  const sets = scene.branches.map((branch) => {
    const holds = holdsWhenAscending(scene, branch.test);
    const kept = holds === undefined ? undefined : holds ? branch.yes : branch.no;
    if (!kept) return [];
    const product = asBinary(ts, parentOf(ts, branch.node), ["*"]);
    if (!product || literalNumber(ts, kept) !== 1) return collapse(ts, branch, kept) ?? [];
    return [replace(ts, product, unwrap(ts, product.left) === branch.node ? product.right : product.left)];
  });
  const description = "Always return the ascending order, and leave the direction to the table";
  return [choice(description, [...sets.filter((edits) => edits.length > 0), merged(sets)])];
};

function crashFault(trace: Trace, { outcome }: Run): OwnFault | undefined {
  const term = outcome instanceof Stop ? outcome.term : undefined;
  if (!term) return undefined;
  const data = refusalOf(term);
  if (data) return { messageId: "refused", data, at: outside(term.at, isGeneric), term };
  const isGivenMissing = (frame: Frame): boolean =>
    frame.inputs.some((input) => input.key === term.args[0]?.key && input.op !== "item");
  return {
    messageId: "throws",
    data: { name: missingName(trace), pair: pairClause(trace) },
    at: outside(term.at, isGivenMissing),
    term,
  };
}

function badLocaleIn({ notes }: Reading): OwnFault | undefined {
  const note = notes.find((it) => it.kind === "bad-locale");
  if (!note || notes.some(({ kind }) => kind === "catch")) return undefined;
  const meant = note.tag.replaceAll("_", "-");
  const advice = isLanguageTag(meant) ? `Write "${meant}".` : 'Pass a tag such as "en-US", or undefined.';
  return { messageId: "badLocale", data: { tag: JSON.stringify(note.tag), advice }, at: note.at };
}

function misorderFault(given: ShownViolation, law: Law): OwnFault | undefined {
  const { ts, stage, consumer, result } = given;
  const { trace } = given.violation;
  const term = consumer.protocol === "less-than" ? result : partingPoint(trace);
  if (!term) return undefined;
  const { cause, advice } = causeOfMisorder(ts, trace, law, stage);
  const isSymmetric = term.op !== "cond" && (law === "reflexive" || law === "antisymmetric");
  const at = outside(
    term.at,
    (frame) =>
      (isSymmetric && isOtherHelper(frame)) ||
      frame.inputs.every((input) => input.sides === NEITHER) ||
      isGivenMismatch(frame) ||
      (isGeneric(frame) && mixesTypes(trace)),
  );
  return { messageId: "brokenLaw", data: { cause, harm: harmOf(given, law), advice }, at, term };
}

export const check: Check<OwnFault> = {
  inCode: ({ reading }) => badLocaleIn(reading),
  inViolation(given) {
    const { law, trace } = given.violation;
    return law ? misorderFault(given, law) : trace.runs[0] && crashFault(trace, trace.runs[0]);
  },
  inUse: ({ host, site, lowered, variation }) =>
    readsRows(host, site, lowered) ? undefined : negatedTwiceIn(lowered, site.consumer, variation),
  generators: {
    brokenLaw: [dateIdentities, looseInequalities, ...TYPOS, ...BROKEN_LAW],
    throws: [optionalText, missingValues, mismatchedSides],
    negatedTwice: [doubledDirection],
  },
};
