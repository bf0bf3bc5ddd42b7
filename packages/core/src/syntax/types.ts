// Small questions about the checker's types.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { memoize } from "../memo.ts";
import { declarationsBehind } from "./bindings.ts";
import { hasModifier, unwrap } from "./nodes.ts";
import { unionMembers } from "./type-order.ts";

const typesKnownTo = memoize((checker: ts.TypeChecker) => memoize((node: ts.Node) => checker.getTypeAtLocation(node)));

/** Kept, because the checker works an expression's type out anew each time that it is asked. */
export function typeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  return typesKnownTo(checker)(node);
}

export function isInScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

export function isUntyped({ ts }: Host, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The type, unless it says nothing about its values. */
export function informative(host: Host, type: ts.Type | undefined): ts.Type | undefined {
  return type && !isUntyped(host, type) && !(type.flags & host.ts.TypeFlags.Never) ? type : undefined;
}

/** The members of a union, without `null` and `undefined`. A type parameter stands for its constraint. */
export function presentMembers(host: Host, type: ts.Type): ts.Type[] {
  const { ts, checker } = host;
  return unionMembers(host, type)
    .flatMap((member) =>
      member.flags & ts.TypeFlags.Instantiable
        ? unionMembers(host, checker.getBaseConstraintOfType(member) ?? member)
        : member,
    )
    .filter((member) => !(member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)));
}

/** Also true of a branded primitive, such as `number & { unit: "ms" }`. */
export function hasFlag(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.flags & flags) !== 0 || (type.isIntersection() && type.types.some((part) => hasFlag(part, flags)));
}

export function isNumeric(host: Host, type: ts.Type): boolean {
  const members = presentMembers(host, type);
  return members.length > 0 && members.every((member) => hasFlag(member, host.ts.TypeFlags.NumberLike));
}

export function callSignatures(host: Host, type: ts.Type): ts.Signature[] {
  return presentMembers(host, type).flatMap((member) => member.getCallSignatures());
}

/** The signatures of a method that every value of this type has, where the value is not itself a function. */
export function methodSignatures(host: Host, type: ts.Type, name: string): ts.Signature[] {
  const { ts, checker } = host;
  const present = checker.getNonNullableType(type);
  const method = callSignatures(host, present).length === 0 ? present.getProperty(name) : undefined;
  return method && !(method.flags & ts.SymbolFlags.Optional)
    ? callSignatures(host, checker.getTypeOfSymbol(method))
    : [];
}

export function parameterType(host: Host, signature: ts.Signature, index: number, at: ts.Node): ts.Type | undefined {
  const parameter = signature.parameters[index];
  return parameter && host.checker.getTypeOfSymbolAtLocation(parameter, at);
}

/** Public since TypeScript 5.4, and present under the same name before. */
export function isAssignable({ checker }: Host, source: ts.Type, target: ts.Type): boolean {
  return source === target || checker.isTypeAssignableTo(source, target);
}

/** Whether the first two parameters take the same values. */
export function takesOneType(host: Host, signature: ts.Signature, at: ts.Node): boolean {
  const first = parameterType(host, signature, 0, at);
  const second = parameterType(host, signature, 1, at);
  if (!first || !second || isUntyped(host, first) !== isUntyped(host, second)) return false;
  return isAssignable(host, first, second) && isAssignable(host, second, first);
}

/** `(needle: S, item: T)` is a search callback, even where one type is given for both. */
function declaresOneType(host: Host, signature: ts.Signature): boolean {
  const [first, second] = (signature.declaration?.parameters ?? []).map((parameter) => typeAt(host.checker, parameter));
  return !first || !second || first === second || !(first.isTypeParameter() || second.isTypeParameter());
}

export function isThreeWay(host: Host, signature: ts.Signature, at: ts.Node): boolean {
  return (
    isNumeric(host, signature.getReturnType()) && takesOneType(host, signature, at) && declaresOneType(host, signature)
  );
}

export function typeArguments({ ts, checker }: Host, type: ts.Type): readonly ts.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** Declared by the language, as opposed to the project or a package. */
export function isBuiltIn({ program }: Host, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return program.isSourceFileDefaultLibrary(file) || /(?:^|\/)lib\.(?:es|dom)[\w.]*\.d\.ts$/.test(file.fileName);
}

/** The same for what a name stands for. Undefined, if it has no declaration. */
export function namesBuiltIn(host: Host, name: ts.Expression): boolean | undefined {
  const [declaration] = declarationsBehind(host, unwrap(host.ts, name));
  return declaration && isBuiltIn(host, declaration);
}

/** A variable that the project declares, and code out of sight fills. */
export function namesAmbient(host: Host, name: ts.Expression): boolean {
  const { ts } = host;
  return declarationsBehind(host, name).some(
    (it) => ts.isVariableDeclaration(it) && hasModifier(ts, it, "Ambient") && !it.getSourceFile().isDeclarationFile,
  );
}

/** The names of the built-in interfaces that declare a member, or undefined if anything else does. */
export function builtInOwners(host: Host, type: ts.Type, member: string): string[] | undefined {
  const declarations = host.checker.getPropertyOfType(host.checker.getApparentType(type), member)?.declarations ?? [];
  const owners = declarations.flatMap(({ parent }) =>
    host.ts.isInterfaceDeclaration(parent) && isBuiltIn(host, parent) ? parent.name.text : [],
  );
  return owners.length > 0 && owners.length === declarations.length ? owners : undefined;
}
