// Puts a union's members and a type's properties in a fixed order.
// The checker's own order depends on which type it met first, and so on which file was linted first.
import type ts from "typescript";
import type { Host } from "../host.ts";
import { compareKeys, memoize } from "../memo.ts";

const positionOf = (symbol: ts.Symbol | undefined): number => symbol?.declarations?.[0]?.pos ?? -1;

/** Types such as `null` and `string`, then an enum's members as declared, numbers, texts, and the rest by name. */
function placeOf({ ts }: Host, member: ts.Type): readonly [group: number, key: number | string] {
  const { EnumLike, StructuredOrInstantiable, BigIntLiteral } = ts.TypeFlags;
  if (member.flags & EnumLike) return [1, positionOf(member.getSymbol())];
  if (member.isNumberLiteral()) return [2, member.value];
  if (member.isStringLiteral()) return [3, member.value];
  return member.flags & (StructuredOrInstantiable | BigIntLiteral) ? [4, member.getSymbol()?.name ?? ""] : [0, 0];
}

const sortedMembers = memoize((union: ts.UnionType, host: Host) => {
  const { ts, checker } = host;
  const textOf = memoize((member: ts.Type) => checker.typeToString(member));
  const sorted = union.types.toSorted((one, other) => {
    const [[group, key], [otherGroup, otherKey]] = [placeOf(host, one), placeOf(host, other)];
    // The checker makes the first group before it reads any file.
    if (group !== otherGroup || group === 0) return group - otherGroup;
    return (
      compareKeys(key, otherKey) ||
      positionOf(one.getSymbol()) - positionOf(other.getSymbol()) ||
      compareKeys(textOf(one), textOf(other))
    );
  });
  // The first value is tried first, and in `type Nested = Date | Nested[]` the list would never end.
  const first = sorted.find(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
  const isEndless =
    first && checker.isArrayType(first) && checker.getTypeArguments(first as ts.TypeReference)[0] === union;
  return isEndless ? [...sorted.filter((it) => it !== first), first] : sorted;
});

/** Any other type is its own one member. */
export const unionMembers = (host: Host, type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? sortedMembers(type, host) : [type];

/** As declared, its own first. `Pick` and `Record` would list them in the order of a union. */
export function propertyNames(type: ts.Type): string[] {
  const fileOf = (symbol: ts.Symbol): string => symbol.declarations?.[0]?.getSourceFile().fileName ?? "";
  const isOwn = (symbol: ts.Symbol): number => Number(type.getSymbol()?.members?.has(symbol.escapedName) ?? false);
  const asDeclared = (one: ts.Symbol, other: ts.Symbol): number =>
    isOwn(other) - isOwn(one) ||
    compareKeys(fileOf(one), fileOf(other)) ||
    positionOf(one) - positionOf(other) ||
    compareKeys(one.name, other.name);
  return type
    .getProperties()
    .toSorted(asDeclared)
    .map(({ name }) => name);
}
