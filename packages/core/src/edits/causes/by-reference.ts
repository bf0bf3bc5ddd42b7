// A function that is passed by name may be right for its other users, so it is wrapped where it is handed over.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { isOnly } from "../../ir/shape.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { asBinary, comparedSides, findAll, isRead } from "../../syntax/expressions.ts";
import { parametersOf, unwrap } from "../../syntax/nodes.ts";
import { callSignatures, parameterType, typeAt } from "../../syntax/types.ts";
import { type Candidate, choice, evident, nothingToCheck, quote, type RepairRequest } from "../candidate.ts";
import { returnedBy } from "../parts/branches.ts";
import { ascending, flaggedLast, inTurn, isAlways } from "../parts/comparisons.ts";
import { type Scene, servesOnlyItsSites } from "../scene.ts";
import { arrow, atom, binary, call, type Code, codeOf, type Edits, overwrite, prefix, ZERO } from "../source/code.ts";
import { freshName } from "../source/layout.ts";
import { listed, missingKeys } from "./keys/identity.ts";

const BOOLEAN_PROTOCOLS = {
  "less-than": { operator: "<", description: "Return whether the first item goes first" },
  equality: { operator: "===", description: "Return whether the two tie" },
} as const;

export function booleanProtocolOf({ protocol }: Consumer): { operator: "<" | "==="; description: string } {
  return BOOLEAN_PROTOCOLS[protocol === "equality" ? protocol : "less-than"];
}

/** The key that a one-key comparator orders by, as an expression of its first parameter. */
export function sortKeyOf({ ts, operands, shapes, code }: Scene, result: ts.Expression): Code | undefined {
  const node = unwrap(ts, result);
  const isCollation = ts.isCallExpression(node) && node.expression.getText().endsWith(".localeCompare");
  const sides = isCollation || asBinary(ts, node, ["-"]) ? comparedSides(ts, node) : undefined;
  if (!sides || !operands.areMirrors(...sides) || returnedBy({ ts, code }).length !== 1) return undefined;
  const [left, right] = sides;
  if (operands.isFirst(left)) return codeOf(ts, left);
  return isCollation || !isOnly(shapes.ofNode(node), "number") ? undefined : prefix("-", codeOf(ts, right));
}

interface Use {
  readonly reference: ts.Expression;
  readonly signature: ts.Signature;
  readonly names: readonly [string, string];
  /** Puts an arrow function with these parameters and this body in the place of the reference. */
  readonly wrap: (names: readonly string[], body: Code) => Edits | undefined;
}

function useAt({ host, node }: RepairRequest, site: ComparatorSite): Use | undefined {
  const { comparator, knownBy, handover, consumer } = site;
  const { ts, checker } = host;
  if (knownBy !== "use" || !ts.isExpression(comparator) || comparator.getSourceFile() !== node.getSourceFile())
    return undefined;
  const reference = unwrap(ts, comparator);
  const isNamed = ts.isIdentifier(reference) || ts.isPropertyAccessExpression(reference);
  const [signature] = isNamed ? callSignatures(host, typeAt(checker, reference)) : [];
  if (!signature || ts.isShorthandPropertyAssignment(comparator.parent)) return undefined;

  // A collection with no type argument may take its key type from the comparator, so the wrapper must state it too.
  const file = comparator.getSourceFile();
  const isInferred =
    handover && ts.isCallOrNewExpression(handover) && !handover.typeArguments && consumer.kind !== "sort";
  const needsType = isInferred && /\.[cm]?tsx?$/.test(file.fileName);
  const parameter = signature.parameters[0]?.valueDeclaration;
  const isPortable = parameter?.getSourceFile() === file && ts.isParameter(parameter) && !signature.typeParameters;
  const annotation = needsType && isPortable ? parameter.type?.getText() : undefined;
  const wrap: Use["wrap"] = (names, body) => {
    const declared = names.map((name) => (annotation === undefined ? name : `${name}: ${annotation}`));
    return needsType && annotation === undefined ? undefined : [overwrite(comparator, arrow(declared, body).text)];
  };
  return { reference, signature, names: [freshName(ts, comparator, "a"), freshName(ts, comparator, "b")], wrap };
}

/** The comparator's key, if it reads nothing but its parameter. */
function keyFunction({ wrap }: Use, scene: Scene | undefined): Candidate[] {
  const [result] = scene ? returnedBy(scene) : [];
  const key = scene && result && sortKeyOf(scene, result);
  if (!key) return [];
  const { ts, code } = scene;
  const names = parametersOf(ts, code).map(({ name }) => name.getText());
  const isPortable =
    findAll(ts, code.body, (node) => isRead(ts, node)).every((read) => names.includes(read.text)) &&
    !/\bthis\b/.test(key.text);
  const spellings = isPortable ? [wrap(names.slice(0, 1), key)] : [];
  return [choice(`Pass a function that returns the key ${quote(key.text)}`, spellings, { check: nothingToCheck })];
}

export function wrappingRepairs(request: RepairRequest, site: ComparatorSite, scene: Scene | undefined): Candidate[] {
  const use = useAt(request, site);
  if (!use) return [];
  const { host, shapes, fault } = request;
  const { reference, signature, names, wrap } = use;
  const calling = (...args: readonly string[]): Code => call(reference.getText(), ...args.map(atom));
  const onlySigns = site.consumer.protocol === "exact";
  const isShared = !scene || !servesOnlyItsSites(request, scene.code);

  if (fault.messageId === "comparatorForKey") return keyFunction(use, scene);
  if (fault.messageId === "threeWayForLessThan" || fault.messageId === "threeWayForEquality") {
    const { operator, description } = booleanProtocolOf(site.consumer);
    const spellings = [wrap(names, binary(calling(...names), operator, ZERO))];
    return [evident(description, spellings, { addsTies: true })];
  }
  if (fault.messageId === "boolean" && isShared) {
    const [one, other] = [calling(...names), calling(...names.toReversed())];
    return [true, false].map((isLast) =>
      choice(
        `Put the first item ${isLast ? "last" : "first"} when ${quote(reference.getText())} is true, and return 0 on ties`,
        [wrap(names, isLast ? flaggedLast(one, other, onlySigns) : flaggedLast(other, one, onlySigns))],
        { addsTies: true },
      ),
    );
  }
  if (fault.messageId === "notExact" && isShared)
    return [choice("Return only the sign", [wrap(names, call("Math.sign", calling(...names)))])];
  if (["ignoredOperand", "oneSided", "tiesNotZero"].includes(fault.messageId) && signature.parameters.length === 1) {
    const key = { left: calling(names[0]), right: calling(names[1]), shape: shapes.ofType(signature.getReturnType()) };

    const spellings = isAlways(key.shape, "number") && !onlySigns ? [wrap(names, ascending(key, false))] : [];
    return [choice(`Sort by the result of ${quote(reference.getText())}, ascending`, spellings, { addsTies: true })];
  }
  const itemType = site.itemType ?? parameterType(host, signature, 0, reference);
  if (fault.messageId !== "tiesUnequal" || !isShared || !itemType || site.consumer.protocol === "less-than") return [];
  const keys = missingKeys(request, shapes.ofType(itemType), names, reference);
  const spellings = keys.length > 0 ? [wrap(names, binary(calling(...names), "||", inTurn(keys, onlySigns)))] : [];
  return [choice(`Break ties on ${listed(keys)}, ascending`, spellings)];
}
