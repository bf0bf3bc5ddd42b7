// Orders by the keys that tell one item from another: those that `equals` compares, or an identifying field.
import type ts from "typescript";
import type { Host } from "../../../host.ts";
import { type Shape, unionOf } from "../../../ir/shape.ts";
import { asBinary, EQUAL, findAll, hasNode, isRead, UNEQUAL } from "../../../syntax/expressions.ts";
import { contains, hasBody, isFunctionLiteral, isThis, parametersOf, unwrap } from "../../../syntax/nodes.ts";
import { choice, type RepairRequest } from "../../candidate.ts";
import { goesFirst, inTurn, isOrdered, type Key } from "../../parts/comparisons.ts";
import { asInequality, keyFor } from "../../parts/conditions.ts";
import { dropsTies, type RepairGenerator, type Scene } from "../../scene.ts";
import { edited, type Edits, js, overwrite, replace, textOf } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

export interface NamedKey extends Key {
  readonly name: string;
}

type Names = readonly [string, string];

const IDENTIFIER = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const listed = (keys: readonly NamedKey[]): string => keys.map(({ name }) => `\`${name}\``).join(", then ");

function isAccessible({ ts }: Host, symbol: ts.Symbol | undefined, from: ts.Node): boolean {
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return symbol !== undefined;
  const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const owner = isHidden || symbol.getName().startsWith("#") ? ts.findAncestor(declaration, ts.isClassLike) : undefined;
  return !owner || contains(owner, from);
}

function fieldShape(host: Host, { variants }: Shape, field: string, from: ts.Node): Shape | undefined {
  const shapes = variants.map((variant) => {
    const symbol = variant.type?.getProperties().find((property) => property.getName() === field);
    return variant.kind === "object" && isAccessible(host, symbol, from) ? variant.field(field) : undefined;
  });
  return IDENTIFIER.test(field) && shapes.every((shape) => shape !== undefined) ? unionOf(shapes) : undefined;
}

/** The key at a path such as `pos.x`, if code at `from` can read it and its values have an order. */
function keyAtPath(host: Host, item: Shape, path: string, [a, b]: Names, from: ts.Node): NamedKey | undefined {
  const shape = path
    .split(".")
    .reduce<Shape | undefined>((holder, field) => holder && fieldShape(host, holder, field, from), item);
  return shape && isOrdered(shape) ? { name: path, left: `${a}.${path}`, right: `${b}.${path}`, shape } : undefined;
}

export function fieldKeys(host: Host, item: Shape, names: Names, from: ts.Node): NamedKey[] {
  const properties = item.variants[0]?.type?.getProperties() ?? [];
  return properties.flatMap((property) => keyAtPath(host, item, property.getName(), names, from) ?? []);
}

function equalsMethod({ ts }: Host, { variants }: Shape): ts.FunctionLikeDeclaration | undefined {
  const properties = variants.length === 1 ? (variants[0]?.type?.getProperties() ?? []) : [];
  const declaration = properties.find((it) =>
    /^(equals?|isEquals?|isEqualTo|equalTo|eq)$/.test(it.getName()),
  )?.valueDeclaration;
  return declaration && hasBody(ts, declaration) && parametersOf(ts, declaration).length === 1
    ? declaration
    : undefined;
}

/** Each `key(this) === key(other)` in the body of `equals`. None, unless all of them can be written at `from`. */
function equatedKeys({ host, shapes }: RepairRequest, equals: ts.Node, [a, b]: Names, from: ts.Node): NamedKey[] {
  const { ts, checker } = host;
  const receiversIn = (node: ts.Node): ts.Node[] => findAll(ts, node, (it): it is ts.Node => isThis(ts, it));
  const ownSides = findAll(ts, equals, ts.isBinaryExpression)
    .flatMap((node) => asBinary(ts, node, [...EQUAL, ...UNEQUAL]) ?? [])
    .flatMap(({ left, right }) => [left, right].map((side) => unwrap(ts, side)))
    .filter((side) => !isThis(ts, side) && receiversIn(side).length > 0);
  const isOutOfReach = (node: ts.Node): boolean =>
    isRead(ts, node) ||
    (ts.isPropertyAccessExpression(node) && !isAccessible(host, checker.getSymbolAtLocation(node), from));
  const keys = ownSides.flatMap((side) => {
    const shape = shapes.ofNode(side);
    if (hasNode(ts, side, isOutOfReach, ts.isTypeNode) || !isOrdered(shape) || !isRepeatable(host, side)) return [];
    const renamed = (name: string): Edits => receiversIn(side).map((it) => overwrite(it, name));
    const [left, right] = [edited(ts, side, renamed(a)), edited(ts, side, renamed(b))];
    return { name: side.getText().replace(/^this\./, ""), left, right, shape };
  });
  return keys.length === ownSides.length ? keys : [];
}

export function identifyingKeys(request: RepairRequest, item: Shape, names: Names, from: ts.Node): NamedKey[] {
  const { host } = request;
  const equals = equalsMethod(host, item);
  if (equals) return equatedKeys(request, equals, names, from);
  return host.settings.identityFields.flatMap((field) => keyAtPath(host, item, field, names, from) ?? []).slice(0, 1);
}

/** The identifying keys that a comparator which clashes with `equals` leaves out. */
export function missingKeys(request: RepairRequest, item: Shape, names: Names, from: ts.Node): NamedKey[] {
  const { host, fault } = request;
  const fields = fault.fields ?? [];
  const known = identifyingKeys(request, item, names, from);
  const isFor = ({ name }: NamedKey, field: string): boolean => name === field || name.startsWith(`${field}.`);
  // The same field, read in another way, may be what `equals` tells the items apart by.
  if (fields.length === 0) return known;
  return fields.flatMap(
    (field) => known.find((key) => isFor(key, field)) ?? keyAtPath(host, item, field, names, from) ?? [],
  );
}

export function identityIn({ request, shapes, operands: { items }, code }: Scene): NamedKey[] {
  return items ? identifyingKeys(request, shapes.ofNode(items.declaration), items.names, code) : [];
}

/** `a.cost < b.cost` in a set that takes a less-than function. */
export const lessThanTiebreaks: RepairGenerator = (scene) => {
  const { ts, host, site } = scene;
  const [result, other] = site.consumer.protocol === "less-than" && dropsTies(scene.request) ? scene.returned : [];
  const inequality = result && !other ? asInequality(scene, result) : undefined;
  const keys = inequality && isRepeatable(host, inequality) ? identityIn(scene) : [];
  if (!inequality || keys.length === 0) return [];
  const spellings = [[replace(ts, inequality, goesFirst([keyFor(scene, inequality, -1), ...keys]))]];
  return [choice(`Return false for equal items, and break ties on ${listed(keys)}`, spellings)];
};

/** Gives up the order as written, where no added key can make it agree with `equals`. */
export const identityOnly: RepairGenerator = (scene) => {
  const { ts, request, shapes, code, site, onlySigns } = scene;
  const names = ["a", "b"] as const;
  const takesNothing = isFunctionLiteral(ts, code) && code.parameters.length === 0;
  const keys =
    takesNothing && site.itemType
      ? identifyingKeys(request, shapes.ofType(site.itemType), names, code)
      : identityIn(scene);
  const [result, other] = scene.returned;
  if (keys.length === 0 || !result || other || site.consumer.protocol === "less-than") return [];
  const order = inTurn(keys, onlySigns);
  const edit = takesNothing
    ? overwrite(code, textOf(ts, js`(a, b) => ${order}`))
    : replace(ts, unwrap(ts, result), order);
  return [choice(`Order by ${listed(keys)} alone, ascending`, [[edit]])];
};
