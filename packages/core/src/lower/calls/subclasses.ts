// Finds the subclasses that override an item's `compareTo`, and lowers the question of which class an item has.
import type ts from "typescript";
import { subclassesOf } from "../../flow/classes.ts";
import type { Host } from "../../host.ts";
import { literalShape, withoutMissing } from "../../ir/shape.ts";
import { PROTOTYPE_STEP } from "../../ir/slots.ts";
import { isOneSided, type Term } from "../../ir/term.ts";
import { memoize } from "../../memo.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { hasNode } from "../../syntax/expressions.ts";
import { hasModifier, isAssignment, isSuperCall, lastName, unwrap } from "../../syntax/nodes.ts";
import { isAssignable, typeAt } from "../../syntax/types.ts";
import { ORDER_METHODS } from "../../syntax/words.ts";
import type { Lowering } from "../state.ts";

const MAX_CLASSES = 8;

export interface Member {
  readonly name: string;
  readonly type: ts.Type;
  readonly declaration: ts.ClassDeclaration;
}

/** A class and its visible subclasses, of which some have an order of their own. */
export interface Family {
  readonly base: ts.Type;
  /** Those that can have instances. */
  readonly members: readonly Member[];
  /** Any of them may meet any other, with any values in the fields that they share. */
  readonly mixesFreely: boolean;
}

/** The class of this type, then its subclasses that are in sight. */
function classesFrom(host: Host, type: ts.Type | undefined): Member[] {
  const { ts, checker } = host;
  const found: Member[] = [];
  const add = (declaration: ts.Node | undefined, own: ts.Type): void => {
    if (!declaration || !ts.isClassDeclaration(declaration) || !declaration.name) return;
    if (found.some((known) => known.declaration === declaration)) return;
    found.push({ name: declaration.name.text, type: own, declaration });
    for (const heir of subclassesOf(host, declaration)) add(heir, typeAt(checker, heir));
  };
  if (type) add(type.getSymbol()?.valueDeclaration, type);
  return found;
}

/** Whether a value of this type may have a subclass that is in sight. */
export const hasSubclasses = (host: Host, type: ts.Type | undefined): boolean => classesFrom(host, type).length > 1;

/** As with `kind = "banner"` or `super("banner")`, after which the field tells the class. */
function fixesSharedField({ ts }: Host, base: ts.Type, { declaration }: Member): boolean {
  const isShared = (name: ts.Node | undefined): boolean => base.getProperty(lastName(ts, name) ?? "") !== undefined;
  return declaration.members.some((member) => {
    if (!ts.isConstructorDeclaration(member)) return !ts.isMethodDeclaration(member) && isShared(member.name);
    const isPassedOn = (arg: ts.Expression): boolean => {
      const value = unwrap(ts, ts.isSpreadElement(arg) ? arg.expression : arg);
      return ts.isIdentifier(value) && lexicalDeclaration(ts, value.text, value)?.parent === member;
    };
    return hasNode(ts, member, (node) =>
      isSuperCall(ts, node) ? !node.arguments.every(isPassedOn) : isAssignment(ts, node) && isShared(node.left),
    );
  });
}

/** It takes only its own class, casts to it, or asks for the class in a way that is not followed. */
function expectsOwnClass(host: Host, base: ts.Type, { type }: Member): boolean {
  const { ts, checker } = host;
  const methods = ORDER_METHODS.flatMap((name) => type.getProperty(name)?.declarations ?? []);
  return methods.filter(ts.isMethodDeclaration).some((method) => {
    const [other] = method.parameters;
    if (other && !isAssignable(host, base, typeAt(checker, other))) return true;
    // With no type, only `instanceof` shows that the method is written for other classes too.
    const isOverride = method.parent !== base.getSymbol()?.valueDeclaration;
    if (!other?.type && isOverride && !hasNode(ts, method, ({ kind }) => kind === ts.SyntaxKind.InstanceOfKeyword))
      return true;
    return hasNode(ts, method, (node) => {
      const isCast = ts.isAssertionExpression(node) && ts.isIdentifier(unwrap(ts, node));
      return isCast || (ts.isIdentifier(node) && /^(constructor|getPrototypeOf)$/.test(node.text));
    });
  });
}

const familyOfType = memoize((base: ts.Type, host: Host): Family | undefined => {
  const { ts } = host;
  const orders = ORDER_METHODS.filter((name) => base.getProperty(name));
  if (orders.length === 0 || base.getSymbol()?.valueDeclaration?.getSourceFile().isDeclarationFile) return undefined;
  const all = classesFrom(host, base);
  const heirs = all.slice(1);
  const overrides = ({ declaration: { members } }: Member): boolean =>
    members.some(({ name }) => orders.includes(lastName(ts, name) ?? ""));
  const members = all.filter((it) => !hasModifier(ts, it.declaration, "Abstract"));
  if (!heirs.some(overrides) || members.length === 0 || new Set(all.map(({ name }) => name)).size < all.length)
    return undefined;
  const mixesFreely =
    members.length <= MAX_CLASSES &&
    !heirs.some((heir) => fixesSharedField(host, base, heir)) &&
    !all.some((member) => expectsOwnClass(host, base, member));
  return { base, members, mixesFreely };
});

export function familyOf({ host }: Lowering, value: Term): Family | undefined {
  if (!isOneSided(value)) return undefined;
  const [only, other] = withoutMissing(value.shape).variants;
  return !other && only?.kind === "object" && only.type ? familyOfType(only.type, host) : undefined;
}

/** Whether a value of this family has one of these classes. */
export function hasClassAmong(ctx: Lowering, value: Term, family: Family, classes: readonly Member[]): Term {
  const { terms } = ctx;
  if (classes.length === family.members.length) return terms.constant(true);
  const prototypeOf = ({ name }: Member): string => `${name}.prototype`;
  const shape = literalShape(...family.members.map(prototypeOf));
  const own = terms.field(value, PROTOTYPE_STEP, shape, { undeclared: true });
  const tests = classes.map((member) => terms.binary("===", own, terms.constant(prototypeOf(member))));
  return tests.reduceRight((rest, test) => terms.or(test, rest), terms.constant(false));
}
