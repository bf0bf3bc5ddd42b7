// A function that is passed by name may be right for its other users, so it is wrapped where it is handed over.
import type ts from "typescript";
import type { Consumer } from "../../consumers.ts";
import { shapesOf } from "../../evidence/types/shape-reader.ts";
import { isOnly } from "../../ir/shape.ts";
import type { ComparatorSite } from "../../sites/site.ts";
import { asBinary, hasNode, isRead } from "../../syntax/expressions.ts";
import { isThis, parametersOf, unwrap } from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { callSignatures, parameterType, typeAt } from "../../syntax/types.ts";
import { type Candidate, choice, evident, nothingToCheck, quote, type RepairRequest } from "../candidate.ts";
import { DIRECTIONS, flaggedLast, inTurn, isAlways } from "../parts/comparisons.ts";
import { type Scene, servesOnlyItsSites } from "../scene.ts";
import { type Code, type Edits, js, overwrite, textOf } from "../source/code.ts";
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
export function sortKeyOf(scene: Scene): Code | undefined {
  const { ts, operands, shapes } = scene;
  const [result, other] = scene.returned;
  const keys = result && !other ? match(ts, result, "$a - $b", "$a.localeCompare($b)") : undefined;
  if (!result || !keys || !operands.areMirrors(keys.a, keys.b)) return undefined;
  if (operands.isFirst(keys.a)) return keys.a;
  return asBinary(ts, result, ["-"]) && isOnly(shapes.ofNode(unwrap(ts, result)), "number")
    ? js`-${keys.b}`
    : undefined;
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
    const text = textOf(ts, js`(${declared.join(", ")}) => ${body}`);
    return needsType && annotation === undefined ? undefined : [overwrite(comparator, text)];
  };
  return { reference, signature, names: [freshName(ts, comparator, "a"), freshName(ts, comparator, "b")], wrap };
}

/** The comparator's key, if it reads nothing but its parameter. */
function keyFunction({ wrap }: Use, scene: Scene): Candidate[] {
  const { ts, code } = scene;
  const key = sortKeyOf(scene);
  const names = parametersOf(ts, code).map(({ name }) => name.getText());
  const readsMore = (node: ts.Node): boolean => isThis(ts, node) || (isRead(ts, node) && !names.includes(node.text));
  if (!key || hasNode(ts, code.body, readsMore, ts.isTypeNode)) return [];
  const description = `Pass a function that returns the key ${quote(textOf(ts, key))}`;
  return [choice(description, [wrap(names.slice(0, 1), key)], { check: nothingToCheck })];
}

export function wrappingRepairs(request: RepairRequest, site: ComparatorSite, scene: Scene | undefined): Candidate[] {
  const use = useAt(request, site);
  if (!use) return [];
  const { host, fault } = request;
  const { reference, signature, names } = use;
  const [a, b] = names;
  const result = js`${reference}(${a}, ${b})`;
  const giving = (body: Code): Candidate["spellings"] => [use.wrap(names, body)];
  const onlySigns = site.consumer.protocol === "exact";

  if (fault.messageId === "comparatorForKey") return scene ? keyFunction(use, scene) : [];
  if (fault.messageId === "threeWayForLessThan" || fault.messageId === "threeWayForEquality") {
    const { operator, description } = booleanProtocolOf(site.consumer);
    return [evident(description, giving(js`${result} ${operator} 0`), { addsTies: true })];
  }
  if (["ignoredOperand", "oneSided", "tiesNotZero"].includes(fault.messageId) && signature.parameters.length === 1) {
    if (onlySigns || !isAlways(shapesOf(request.host).ofType(signature.getReturnType()), "number")) return [];
    const spellings = giving(js`${reference}(${a}) - ${reference}(${b})`);
    return [choice(`Sort by the result of ${quote(reference)}, ascending`, spellings, { addsTies: true })];
  }
  // Any other fault is better mended in the function itself, if nothing else uses that.
  if (scene && servesOnlyItsSites(request, scene.code)) return [];
  if (fault.messageId === "notExact") return [choice("Return only the sign", giving(js`Math.sign(${result})`))];
  if (fault.messageId === "boolean") {
    return DIRECTIONS.map(({ end, turn }) =>
      choice(
        `Put the first item ${end} when ${quote(reference)} is true, and return 0 on ties`,
        giving(flaggedLast(turn({ left: result, right: js`${reference}(${b}, ${a})` }), onlySigns)),
        { addsTies: true },
      ),
    );
  }
  const itemType = site.itemType ?? parameterType(host, signature, 0, reference);
  if (fault.messageId !== "tiesUnequal" || !itemType || site.consumer.protocol === "less-than") return [];
  const keys = missingKeys({ request, shape: shapesOf(request.host).ofType(itemType), names, from: reference });
  const spellings = keys.length > 0 ? giving(js`${result} || ${inTurn(keys, onlySigns)}`) : [];
  return [choice(`Break ties on ${listed(keys)}, ascending`, spellings)];
}
