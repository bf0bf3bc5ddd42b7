// Orders by the keys that tell one item from another: those that `equals` compares, or an identifying field.
import type ts from "typescript";
import { shapesOf } from "../../../evidence/types/shape-reader.ts";
import { type Shape, unionOf } from "../../../ir/shape.ts";
import { findEquals } from "../../../lower/equality.ts";
import { asBinary, EQUAL, findAll, hasNode, isRead, UNEQUAL } from "../../../syntax/expressions.ts";
import { contains, hasBody, hasModifier, isFunctionLiteral, isThis, unwrap } from "../../../syntax/nodes.ts";
import { choice, type RepairRequest } from "../../candidate.ts";
import { goesFirst, inTurn, isOrdered, type Key } from "../../parts/comparisons.ts";
import { asInequality, keyFor } from "../../parts/conditions.ts";
import { dropsTies, type RepairGenerator, type Scene } from "../../scene.ts";
import { edited, type Edits, js, overwrite, replace, textOf } from "../../source/code.ts";
import { isRepeatable } from "../../source/purity.ts";

/** The two items, as some code sees them. */
export interface Items {
  readonly request: RepairRequest;
  readonly shape: Shape;
  readonly names: readonly [string, string];
  readonly from: ts.Node;
}

export interface NamedKey extends Key {
  readonly name: string;
}

const IDENTIFIER = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const listed = (keys: readonly NamedKey[]): string => keys.map(({ name }) => `\`${name}\``).join(", then ");

export function itemsIn({ request, shapes, operands: { items }, code }: Scene): Items | undefined {
  return items && { request, shape: shapes.ofNode(items.declaration), names: items.names, from: code };
}

function isAccessible({ request, from }: Items, symbol: ts.Symbol | undefined): boolean {
  const { ts } = request.host;
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return symbol !== undefined;
  const isHidden = hasModifier(ts, declaration, "Private", "Protected");
  const owner = isHidden || symbol.getName().startsWith("#") ? ts.findAncestor(declaration, ts.isClassLike) : undefined;
  return !owner || contains(owner, from);
}

/** The key at a path such as `pos.x`, if it can be read and its values have an order. */
export function keyAtPath(items: Items, path: string): NamedKey | undefined {
  let { shape } = items;
  for (const field of path.split(".")) {
    const shapes = shape.variants.map((variant) => {
      const symbol = variant.type?.getProperties().find(({ name }) => name === field);
      return variant.kind === "object" && isAccessible(items, symbol) ? variant.field(field) : undefined;
    });
    if (!IDENTIFIER.test(field) || !shapes.every((it) => it !== undefined)) return undefined;
    shape = unionOf(shapes);
  }
  const [a, b] = items.names;
  return isOrdered(shape) ? { name: path, left: `${a}.${path}`, right: `${b}.${path}`, shape } : undefined;
}

/** Each `key(this) === key(other)` in the body of `equals`. None, unless all of them can be read. */
function equatedKeys(items: Items, equals: ts.Node): NamedKey[] {
  const { host } = items.request;
  const { ts, checker } = host;
  const receiversIn = (node: ts.Node): ts.Node[] => findAll(ts, node, (it): it is ts.Node => isThis(ts, it));
  const ownSides = findAll(ts, equals, ts.isBinaryExpression)
    .flatMap((node) => asBinary(ts, node, [...EQUAL, ...UNEQUAL]) ?? [])
    .flatMap(({ left, right }) => [left, right].map((side) => unwrap(ts, side)))
    .filter((side) => !isThis(ts, side) && receiversIn(side).length > 0);
  const isOutOfReach = (node: ts.Node): boolean =>
    isRead(ts, node) ||
    (ts.isPropertyAccessExpression(node) && !isAccessible(items, checker.getSymbolAtLocation(node)));
  const keys = ownSides.flatMap((side) => {
    const shape = shapesOf(host).ofNode(side);
    if (hasNode(ts, side, isOutOfReach, ts.isTypeNode) || !isOrdered(shape) || !isRepeatable(host, side)) return [];
    const renamed = (name: string): Edits => receiversIn(side).map((it) => overwrite(it, name));
    const [left, right] = [edited(ts, side, renamed(items.names[0])), edited(ts, side, renamed(items.names[1]))];
    return { name: side.getText().replace(/^this\./, ""), left, right, shape };
  });
  return keys.length === ownSides.length ? keys : [];
}

export function identityOf(items: Items | undefined): NamedKey[] {
  if (!items) return [];
  const { host } = items.request;
  const [only, other] = items.shape.variants;
  const equals = only?.type && !other ? findEquals(host, only.type, 1)?.symbol.valueDeclaration : undefined;
  if (equals && hasBody(host.ts, equals)) return equatedKeys(items, equals);
  return host.settings.identityFields.flatMap((field) => keyAtPath(items, field) ?? []).slice(0, 1);
}

/** The identifying keys that a comparator which clashes with `equals` leaves out. */
export function missingKeys(items: Items): NamedKey[] {
  const { fields = [] } = items.request.fault;
  const known = identityOf(items);
  const isFor = ({ name }: NamedKey, field: string): boolean => name === field || name.startsWith(`${field}.`);
  // The same field, read in another way, may be what `equals` tells the items apart by.
  if (fields.length === 0) return known;
  return fields.flatMap((field) => known.find((key) => isFor(key, field)) ?? keyAtPath(items, field) ?? []);
}

/** `a.cost < b.cost` in a set that takes a less-than function. */
export const lessThanTiebreaks: RepairGenerator = (scene) => {
  const { ts, host, site } = scene;
  const [result, other] = site.consumer.protocol === "less-than" && dropsTies(scene.request) ? scene.returned : [];
  const inequality = result && !other ? asInequality(scene, result) : undefined;
  const keys = inequality && isRepeatable(host, inequality) ? identityOf(itemsIn(scene)) : [];
  if (!inequality || keys.length === 0) return [];
  const spellings = [[replace(ts, inequality, goesFirst([keyFor(scene, inequality, -1), ...keys]))]];
  return [choice(`Return false for equal items, and break ties on ${listed(keys)}`, spellings)];
};

/** Gives up the order as written, where no added key can make it agree with `equals`. */
export const identityOnly: RepairGenerator = (scene) => {
  const { ts, request, shapes, code, site, onlySigns } = scene;
  const shape =
    isFunctionLiteral(ts, code) && code.parameters.length === 0 && site.itemType && shapes.ofType(site.itemType);
  const keys = identityOf(shape ? { request, shape, names: ["a", "b"], from: code } : itemsIn(scene));
  const [result, other] = scene.returned;
  if (keys.length === 0 || !result || other || site.consumer.protocol === "less-than") return [];
  const order = inTurn(keys, onlySigns);
  const edit = shape ? overwrite(code, textOf(ts, js`(a, b) => ${order}`)) : replace(ts, unwrap(ts, result), order);
  return [choice(`Order by ${listed(keys)} alone, ascending`, [[edit]])];
};
