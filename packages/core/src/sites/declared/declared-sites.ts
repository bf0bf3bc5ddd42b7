// Recognises a comparator by its declaration, where no consumer is in sight.
import type ts from "typescript";
import { type Consumer, consumerOf } from "../../consumers.ts";
import { classOfMethod } from "../../flow/access-paths.ts";
import { holdersOf } from "../../flow/holders.ts";
import type { Host, TypeScript } from "../../host.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { unitOf } from "../../syntax/expressions.ts";
import {
  baseOf,
  declarationFor,
  type FunctionNode,
  hasModifier,
  lastName,
  nameOfFunction,
  parametersOf,
  returnedExpressions,
  returnedValues,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { isAssignable, isNumeric, isUntyped, parameterType, takesOneType, typeAt } from "../../syntax/types.ts";
import {
  arePairNames,
  hasPairParameters,
  isComparatorName,
  isComparatorSlot,
  ORDER_METHODS,
} from "../../syntax/words.ts";
import { withSetsOrderedBy } from "../own-sets/recognise-set.ts";
import { type ComparatorSite, siteOfUse } from "../site.ts";
import { hasComparatorType, mayHaveComparatorType } from "./comparator-types.ts";
import { readsAsComparator, returnsSign, treatsOperandsAlike } from "./operand-uses.ts";

const UNKNOWN_CONSUMER: Consumer = { ...consumerOf({}, "comparator"), kind: "unknown" };

function isNaturalOrder(ts: TypeScript, node: FunctionNode): boolean {
  const name = nameOfFunction(ts, node) ?? "";
  return ORDER_METHODS.includes(name) && parametersOf(ts, node).length === 1 && classOfMethod(ts, node) !== undefined;
}

/** `(inner) => (a, b) => (a ? inner(a, b) : -1)`: it answers some pairs with a sign, and passes the others on. */
function wrapsComparator(ts: TypeScript, node: FunctionNode, factory: ts.Node): boolean {
  const results = returnedValues(ts, node);
  const passesOn = (result: ts.Expression): boolean =>
    ts.isCallExpression(result) &&
    result.arguments.length === 2 &&
    ts.isIdentifier(result.expression) &&
    lexicalDeclaration(ts, result.expression.text, result)?.parent === factory;
  return results.some(passesOn) && results.some((it) => unitOf(ts, it) !== undefined);
}

function isNamedAsComparator(ts: TypeScript, node: FunctionNode): boolean {
  if (isComparatorName(nameOfFunction(ts, node))) return true;
  const [holder, outer] = holdersOf(ts, node);
  switch (holder?.kind) {
    // `const makeComparator = (key) => (a, b) => …`
    case "result":
      return (isComparatorName(holder.name) && readsAsComparator(ts, node)) || wrapsComparator(ts, node, holder.node);
    // An entry of `const sorters = { … }`.
    case "literal":
      return (
        ts.isObjectLiteralExpression(holder.node) &&
        isComparatorName(outer?.name?.replace(/s$/i, "")) &&
        readsAsComparator(ts, node)
      );
    // `list.order = function (a, b)` fills a slot, so a slot's name will do if the function gives a sign.
    case "assignment":
      return !!match(ts, holder.node, "$list.$slot = $f") && isComparatorSlot(holder.name) && returnsSign(ts, node);
    default:
      return false;
  }
}

function mayReturnNumber(ts: TypeScript, node: FunctionNode): boolean {
  if (!node.body || node.asteriskToken || hasModifier(ts, node, "Async")) return false;
  const { BooleanKeyword, StringKeyword, VoidKeyword, TypePredicate, ArrayType } = ts.SyntaxKind;
  if (node.type && [BooleanKeyword, StringKeyword, VoidKeyword, TypePredicate, ArrayType].includes(node.type.kind)) {
    return false;
  }
  return returnedExpressions(ts, node).length > 0;
}

/** By syntax alone: whether a function may be a comparator without being handed to a known consumer. */
export function mayBeDeclaredComparator(ts: TypeScript, node: FunctionNode): boolean {
  if (node.parameters.length === 0) return false;
  const fits =
    parametersOf(ts, node).length >= 2
      ? isNamedAsComparator(ts, node) || mayHaveComparatorType(ts, node)
      : isNaturalOrder(ts, node);
  return fits && mayReturnNumber(ts, node);
}

function givesNumber(host: Host, node: FunctionNode, signature: ts.Signature): boolean {
  const { ts } = host;
  const result = signature.getReturnType();
  if (isUntyped(host, result)) return returnsSign(ts, node);
  if (!isNumeric(host, result)) return false;
  // A function that means to answer "not comparable" is a partial order, and no comparator.
  const declared = node.type ?? ts.getJSDocReturnType(node);
  if (declared) return host.checker.getNonNullableType(result) === result;
  return !returnedValues(ts, node).some(
    (value) => value.kind === ts.SyntaxKind.NullKeyword || lastName(ts, value) === "undefined",
  );
}

function fitsByName(host: Host, node: FunctionNode, signature: ts.Signature): boolean {
  const { ts } = host;
  const [, , ...extra] = parametersOf(ts, node);
  if (extra.some((parameter) => !host.checker.isOptionalParameter(parameter))) return false;
  // `aStart = 0, bStart = 0` describe the operands, and `range.compareToPoint(x, y)` has `this` for one.
  const extraNames = extra.flatMap(({ name }) => lastName(ts, name) ?? []);
  if (extraNames.some((one) => extraNames.some((other) => arePairNames(one, other)))) return false;
  if (classOfMethod(ts, node) && /^compare(?:To|With)/.test(nameOfFunction(ts, node) ?? "")) return false;
  const first = parameterType(host, signature, 0, node);
  if (!first || !(hasPairParameters(ts, node) || treatsOperandsAlike(ts, node))) return false;
  // Without types, `compare(version, range)` takes two different things.
  if (isUntyped(host, first) && !(hasPairParameters(ts, node) && readsAsComparator(ts, node))) return false;
  return takesOneType(host, signature, node) && givesNumber(host, node, signature);
}

function instanceType({ ts, checker }: Host, owner: ts.ClassLikeDeclaration | ts.Expression): ts.Type | undefined {
  const symbol = typeAt(checker, owner).getSymbol();
  return symbol && symbol.flags & ts.SymbolFlags.Class ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
}

export function siteOf(node: ComparatorSite["comparator"], knownBy: "type" | "name"): ComparatorSite {
  return siteOfUse(node, UNKNOWN_CONSUMER, { knownBy });
}

function naturalOrderSite(host: Host, node: FunctionNode, signature: ts.Signature): ComparatorSite | undefined {
  const { ts, checker } = host;
  const owner = classOfMethod(ts, node);
  const itemType = owner && instanceType(host, owner);
  const other = parameterType(host, signature, 0, node);
  if (!itemType || !other) return undefined;
  if (isUntyped(host, other) && !treatsOperandsAlike(ts, node)) return undefined;
  if (!isAssignable(host, itemType, checker.getBaseConstraintOfType(other) ?? other)) return undefined;
  if (!givesNumber(host, node, signature)) return undefined;
  const name = nameOfFunction(ts, node) ?? "compareTo";
  return {
    ...siteOf(node, name === "compareTo" ? "type" : "name"),
    receiverIsOperand: true,
    consumer: { ...UNKNOWN_CONSUMER, name, needsSelfTie: true },
    itemType,
  };
}

function declaredSite(host: Host, node: FunctionNode): ComparatorSite | undefined {
  const { ts, checker } = host;
  const signature = checker.getSignatureFromDeclaration(node);
  if (!signature) return undefined;
  if (isNaturalOrder(ts, node)) return naturalOrderSite(host, node, signature);
  if (mayHaveComparatorType(ts, node) && hasComparatorType(host, node)) return siteOf(node, "type");
  const name = nameOfFunction(ts, node);
  if (!isNamedAsComparator(ts, node) || !fitsByName(host, node, signature)) return undefined;
  const isMember = ts.isClassElement(declarationFor(ts, node));
  return siteOf(node, isMember && name === "compare" ? "type" : "name");
}

export function declaredSites(host: Host, node: FunctionNode): ComparatorSite[] {
  const site = declaredSite(host, node);
  return site ? withSetsOrderedBy(host, site) : [];
}

const EQUALITY_METHODS = ["equals", "isEqual"];

/** By syntax alone: a subclass's own `equals`, which an inherited `compareTo` may not agree with. */
export function isOverridingEquality(ts: TypeScript, node: ts.Node): node is ts.MethodDeclaration {
  if (!ts.isMethodDeclaration(node) || !node.body || !EQUALITY_METHODS.includes(lastName(ts, node.name) ?? ""))
    return false;
  const { parent } = node;
  if (!ts.isClassLike(parent) || !classOfMethod(ts, node) || !baseOf(ts, parent)) return false;
  return !parent.members.some(({ name }) => lastName(ts, name) === "compareTo");
}

export function inheritedOrderSite(host: Host, equals: ts.MethodDeclaration): ComparatorSite | undefined {
  const { ts } = host;
  const itemType = instanceType(host, equals.parent);
  const inherited = itemType?.getProperty("compareTo")?.declarations?.findLast(ts.isMethodDeclaration);
  const site = inherited && mayBeDeclaredComparator(ts, inherited) ? declaredSite(host, inherited) : undefined;
  return itemType && site?.receiverIsOperand ? { ...site, itemType, handover: equals.name } : undefined;
}
