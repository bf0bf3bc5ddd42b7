// Finds tests of a comparator's result against 1 or -1.
import type ts from "typescript";
import { instanceAround } from "../../flow/backward/instances.ts";
import { declarationsNamed } from "../../flow/mentions.ts";
import { lexicalValue, valueOf } from "../../flow/names.ts";
import { sourcesOf } from "../../flow/sources.ts";
import type { Host, TypeScript } from "../../host.ts";
import { isVariable, lexicalDeclaration } from "../../syntax/bindings.ts";
import { EQUAL, operatorOf, UNEQUAL, unitOf } from "../../syntax/expressions.ts";
import { importsIn } from "../../syntax/imports.ts";
import { isMemberAccess, lastName, unwrap } from "../../syntax/nodes.ts";
import { callSignatures, isBuiltIn, isUntyped, presentMembers, takesOneType, typeAt } from "../../syntax/types.ts";
import { isComparatorName, isComparatorSlot } from "../../syntax/words.ts";
import type { ResultCheckSite } from "../site.ts";
import { annotationOf, isNamedSignature, mentionsComparator } from "./comparator-types.ts";

export interface ExactCheck extends Pick<ResultCheckSite, "check" | "constant" | "isNegated" | "isThreshold"> {
  readonly tested: ts.Expression;
}

/** `>= 1` and `< 1`, or `<= -1` and `> -1`, written either way round. */
const THRESHOLDS = ["x >= 1", "x < 1", "x <= -1", "x > -1", "1 <= x", "1 > x", "-1 >= x", "-1 < x"];

function readCheck(ts: TypeScript, check: ts.Node): ExactCheck | undefined {
  if (ts.isSwitchStatement(check)) {
    const [constant] = check.caseBlock.clauses.filter(ts.isCaseClause).flatMap((it) => unitOf(ts, it.expression) ?? []);
    return constant && { check, tested: check.expression, constant, isNegated: false, isThreshold: false };
  }
  if (!ts.isBinaryExpression(check)) return undefined;
  const onRight = unitOf(ts, check.right);
  const constant = onRight ?? unitOf(ts, check.left);
  if (!constant) return undefined;
  const operator = operatorOf(check);
  const isThreshold = THRESHOLDS.includes((onRight ? ["x", operator, constant] : [constant, operator, "x"]).join(" "));
  if (!isThreshold && !EQUAL.includes(operator) && !UNEQUAL.includes(operator)) return undefined;
  const isNegated = [...UNEQUAL, "<", ">"].includes(operator);
  return { check, tested: onRight ? check.left : check.right, constant, isNegated, isThreshold };
}

function mayBeTypedMember(ts: TypeScript, name: string, file: ts.SourceFile): boolean {
  if (/^(?:last)?indexOf$/i.test(name)) return false;
  return declarationsNamed(ts, file, name).some((it) => mentionsComparator(ts, annotationOf(ts, it)));
}

function mayCallComparator(ts: TypeScript, expression: ts.Node, byNameOnly = false): boolean {
  const call = unwrap(ts, expression);
  if (!ts.isCallExpression(call)) return false;
  const name = lastName(ts, call.expression);
  if (name === undefined || isComparatorName(name)) return name !== undefined;
  if (call.arguments.length !== 2) return false;
  if (isComparatorSlot(name)) return true;
  if (byNameOnly) return false;
  // Any other name counts only if its type may say that it is a comparator.
  if (!ts.isIdentifier(call.expression)) return mayBeTypedMember(ts, name, call.getSourceFile());
  const declaration = lexicalDeclaration(ts, name, call);
  if (!declaration) return importsIn(call.getSourceFile(), ts).has(name);
  return (
    ts.isBindingElement(declaration) ||
    (isVariable(ts, declaration) && mentionsComparator(ts, annotationOf(ts, declaration)))
  );
}

/** By syntax alone: a test against 1 or -1 of what may be a comparator's result. */
export function asExactCheck(ts: TypeScript, node: ts.Node): ExactCheck | undefined {
  const found = readCheck(ts, node);
  // `find(list, item) > -1` is too common to ask for the type of each callee.
  return found && mayCallComparator(ts, lexicalValue(ts, found.tested), found.isThreshold) ? found : undefined;
}

type Promised = "sign" | "sign-by-name" | undefined;

/** With no type to go by, only `localeCompare` and a comparator that the caller supplies are known to give any number. */
function untypedPromise(host: Host, call: ts.CallExpression, name: string | undefined): Promised {
  const { ts } = host;
  if (name === "localeCompare") return "sign";
  const callee = unwrap(ts, call.expression);
  if (name === "compare" && isMemberAccess(ts, callee) && /collator$/i.test(lastName(ts, callee.expression) ?? ""))
    return "sign";
  if (call.arguments.length !== 2 || !isComparatorName(name)) return undefined;
  const sources = sourcesOf(host, callee, { instance: instanceAround(ts, callee), stopsAt: ts.isParameter });
  return sources.some(({ node, path }) => ts.isParameter(node) && path.length === 0) ? "sign-by-name" : undefined;
}

function promiseOf(host: Host, call: ts.CallExpression): Promised {
  const { ts, checker } = host;
  const name = lastName(ts, call.expression);
  const calleeType = typeAt(checker, call.expression);
  const [signature] = callSignatures(host, calleeType);
  const declaration = signature?.declaration;
  if (!signature || !declaration) return untypedPromise(host, call, name);

  const result = presentMembers(host, typeAt(checker, call));
  if (!result.some((type) => type.flags & ts.TypeFlags.Number || isUntyped(host, type))) return undefined;
  if (isBuiltIn(host, declaration)) {
    const owner = ts.findAncestor(declaration, ts.isInterfaceDeclaration)?.name.text;
    return name === "localeCompare" || owner === "Collator" ? "sign" : undefined;
  }
  const takesPair = call.arguments.length >= 2 && takesOneType(host, signature, call);
  if (takesPair && isNamedSignature(ts, signature)) return "sign";

  // Many packages do promise -1, 0 or 1 in their manuals, and type it as `number`.
  if (declaration.getSourceFile().fileName.includes("/node_modules/")) return undefined;
  const isMethod = call.arguments.length === 1 && isMemberAccess(ts, unwrap(ts, call.expression));
  if (isMethod && name === "compareTo") return "sign";
  if (isMethod) return name === "compare" ? "sign-by-name" : undefined;
  const isNamed = ts.isFunctionTypeNode(declaration) ? isComparatorSlot(name) : isComparatorName(name);
  return takesPair && isNamed ? "sign-by-name" : undefined;
}

export function resultCheckSite(host: Host, { tested, ...test }: ExactCheck): ResultCheckSite | undefined {
  const { ts } = host;
  const call = valueOf(host, tested);
  if (!ts.isCallExpression(call)) return undefined;
  const promise = mayCallComparator(ts, call) ? promiseOf(host, call) : undefined;
  return promise && { kind: "result-check", ...test, call, certain: promise === "sign" };
}
