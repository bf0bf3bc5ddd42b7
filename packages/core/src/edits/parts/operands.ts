// Which names stand for which operand, so that an expression about one can be written about the other.
import type ts from "typescript";
import { fieldTakenBy, isSameExpression, readsAnywhere } from "../../flow/access-paths.ts";
import type { Host } from "../../host.ts";
import { FIRST, type Frame, framesAround, isOneSided, NEITHER, SECOND } from "../../ir/term.ts";
import type { TextEdit } from "../../results.ts";
import { isVariable, lexicalDeclaration, type Variable } from "../../syntax/bindings.ts";
import { callMadeOf, findAll, type Guard, guardsBefore, hasNode, isRead } from "../../syntax/expressions.ts";
import {
  contains,
  type FunctionWithBody,
  hasBody,
  isMemberAccess,
  isThis,
  parametersOf,
  walk,
} from "../../syntax/nodes.ts";
import { areAlike } from "../../syntax/patterns.ts";
import { typeAt } from "../../syntax/types.ts";
import { type Code, edited, insert, overwrite, replace, type Template, textOf } from "../source/code.ts";
import { freshName } from "../source/layout.ts";
import { isRepeatable } from "../source/purity.ts";

/** The declaration of a name. `this`, and a parameter that is yet to be declared, go by their text. */
type Holder = Variable | string;

const NEXT_NAME = new Map(Object.entries({ a: "b", x: "y", p: "q", left: "right", first: "second" }));

const nameOf = (holder: Holder): string => (typeof holder === "string" ? holder : holder.name.getText());

export class Operands {
  /** Declares the second parameter of a comparator that was written with one. */
  addedParameter: TextEdit | undefined;
  /** The names of the two items and the declaration of the second, if the function is given them whole. */
  items: { readonly names: readonly [string, string]; readonly declaration: ts.Node } | undefined;
  #firstSide = FIRST;
  readonly #host: Host;
  readonly #sides = new Map<Holder, number>();
  readonly #twins = new Map<Holder, Holder>();

  /** A nested function also sees the operands of the calls around it. */
  constructor(host: Host, frame: Frame) {
    this.#host = host;
    const enclosing = framesAround({ frame }).filter(({ callee }) => contains(callee, frame.callee));
    for (const { callee, inputs } of enclosing.toReversed()) {
      if (!hasBody(host.ts, callee)) continue;
      this.#readParameters(callee, inputs);
      this.#readLocals(callee);
    }
  }

  sideOf(node: ts.Node): number {
    return this.#reads(node).reduce((sides, [, holder]) => sides | (this.#sides.get(holder) ?? NEITHER), NEITHER);
  }

  /** Whether `node` is about the operand that this function is given first. */
  isFirst(node: ts.Node): boolean {
    return this.sideOf(node) === this.#firstSide;
  }

  isOneSided(node: ts.Node): boolean {
    const side = this.sideOf(node);
    return side === FIRST || side === SECOND;
  }

  areMirrors(one: ts.Node, other: ts.Node): boolean {
    const { ts } = this.#host;
    const decide = (part: ts.Node, twin: ts.Node): boolean | undefined => {
      const holder = this.#holderOf(part, one);
      if (!holder) return ts.isOptionalChain(part) === ts.isOptionalChain(twin) ? undefined : false;
      return this.#holderOf(twin, other) === (this.#sides.get(holder) ? (this.#twins.get(holder) ?? null) : holder);
    };
    return this.sideOf(one) !== NEITHER && areAlike(ts, one, other, decide);
  }

  /** Whether two expressions read the same thing, of the same operand or of the other. */
  areSameKey(one: ts.Node, other: ts.Node): boolean {
    return isSameExpression(this.#host, one, other) || this.areMirrors(one, other);
  }

  /** Whether every variable that `node` reads has its value by the time that `place` is reached. */
  isReadableAt(node: ts.Node, place: ts.Node): boolean {
    return this.#reads(node).every(([, holder]) => !this.#sides.has(holder) || this.#isReady(holder, place));
  }

  /** `node` with the operands swapped, to be written at `place`. Nothing, if that might not compile. */
  mirror(node: ts.Expression, place: ts.Node = node): Template | undefined {
    const { ts } = this.#host;
    if (restsOnNarrowing(this.#host, this, node)) return undefined;
    const edits: TextEdit[] = [];
    for (const [read, holder] of this.#reads(node).filter(([, it]) => this.#sides.get(it))) {
      const twin = this.#twins.get(holder);
      const code = twin && this.#written(twin, place);
      if (!code) return undefined;
      if (ts.isShorthandPropertyAssignment(read.parent)) edits.push(insert(read.end, `: ${textOf(ts, code)}`));
      else edits.push(typeof code === "string" ? overwrite(read, code) : replace(ts, read, code));
    }
    return edited(ts, node, edits);
  }

  /** The variables and property paths in `root` that belong to one operand. */
  references(root: ts.Node): ts.Expression[] {
    const { ts } = this.#host;
    const isPath = (node: ts.Node): node is ts.Expression => isRead(ts, node) || isMemberAccess(ts, node);
    return findAll(ts, root, isPath).filter((node) => this.isOneSided(node));
  }

  #isReady(holder: Holder, place: ts.Node): boolean {
    if (typeof holder === "string") return true;
    return holder.end <= place.getStart() && lexicalDeclaration(this.#host.ts, nameOf(holder), place) === holder;
  }

  /** A name, or the first value of a variable that is declared too late for `place`. */
  #written(holder: Holder, place: ts.Node): Code | undefined {
    if (typeof holder === "string" || this.#isReady(holder, place)) return nameOf(holder);
    const value = this.#host.ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
    return value && this.isReadableAt(value, place) && isRepeatable(this.#host, value) ? value : undefined;
  }

  /** What a name stands for, unless that is declared within `root`. */
  #holderOf(node: ts.Node, root: ts.Node): Holder | undefined {
    const { ts } = this.#host;
    if (isThis(ts, node)) return "this";
    const declaration = isRead(ts, node) ? lexicalDeclaration(ts, node.text, node) : undefined;
    return declaration && isVariable(ts, declaration) && !contains(root, declaration) ? declaration : undefined;
  }

  #reads(root: ts.Node): [ts.Node, Holder][] {
    const reads: [ts.Node, Holder][] = [];
    walk(this.#host.ts, root, (node) => {
      const holder = this.#holderOf(node, root);
      if (holder) reads.push([node, holder]);
      return !this.#host.ts.isTypeNode(node);
    });
    return reads;
  }

  /** The names and inner patterns of a declaration with a pattern. */
  #elementsOf(holder: Holder): ts.BindingElement[] {
    const { ts } = this.#host;
    if (typeof holder === "string" || ts.isIdentifier(holder.name)) return [];
    return [...holder.name.elements].filter(ts.isBindingElement);
  }

  #setSide(holder: Holder, side: number): void {
    this.#sides.set(holder, side);
    for (const element of this.#elementsOf(holder)) this.#setSide(element, side);
  }

  #pair(one: Holder, other: Holder): void {
    const { ts } = this.#host;
    const [elements, others] = [this.#elementsOf(one), this.#elementsOf(other)];
    if (elements.length + others.length === 0) this.#twins.set(one, other).set(other, one);
    for (const element of elements) {
      const twin = others.find((it) => fieldTakenBy(ts, it) === fieldTakenBy(ts, element));
      if (twin) this.#pair(element, twin);
    }
  }

  #readParameters(code: FunctionWithBody, inputs: Frame["inputs"]): void {
    const { ts } = this.#host;
    const parameters = parametersOf(ts, code);
    const isMethod = ts.isMethodDeclaration(code) || ts.isPropertyDeclaration(code.parent);
    const takesReceiver =
      !ts.isArrowFunction(code) &&
      inputs.length > parameters.length &&
      (isMethod || inputs[0]?.sides === NEITHER || hasNode(ts, code.body, (node) => isThis(ts, node)));
    const holders: readonly Holder[] = takesReceiver ? ["this", ...parameters] : parameters;
    holders.forEach((holder, index) => {
      this.#setSide(holder, inputs[index]?.sides ?? NEITHER);
    });

    const [first, second] = inputs.filter(isOneSided);
    if (!first || !second || first.sides === second.sides) return;
    this.#firstSide = first.sides;
    const [ones = [], others = []] = [first, second].map(({ sides }) =>
      holders.filter((holder) => this.#sides.get(holder) === sides),
    );
    ones.forEach((one, index) => {
      if (others[index]) this.#pair(one, others[index]);
    });
    const [[one], [other]] = [ones, others];
    if (!one || this.#elementsOf(one).length > 0) return;
    if (!other && typeof one === "object") this.#addParameter(code, one);
    else if (typeof other === "object" && ts.isIdentifier(other.name) && first.op === "item")
      this.items = { names: [nameOf(one), nameOf(other)], declaration: other };
  }

  #addParameter(code: FunctionWithBody, only: Variable): void {
    const { ts } = this.#host;
    if (!ts.isParameter(only) || only.dotDotDotToken || ts.getJSDocParameterTags(only).length > 0) return;
    const name = freshName(ts, code, NEXT_NAME.get(nameOf(only)) ?? "other");
    const declared = `, ${name}${only.type ? `: ${only.type.getText()}` : ""}`;
    const isBare = ts.isArrowFunction(code) && code.getStart() === only.getStart();
    this.addedParameter = isBare ? overwrite(only, `(${nameOf(only)}${declared})`) : insert(only.end, declared);
    this.#twins.set(only, name);
  }

  #readLocals(code: FunctionWithBody): void {
    const { ts } = this.#host;
    const unpaired = new Map<ts.VariableDeclaration, ts.Expression>();
    for (const local of findAll(ts, code.body, ts.isVariableDeclaration)) {
      const { initializer } = local;
      if (!initializer) continue;
      this.#setSide(local, this.sideOf(initializer));
      if (!this.isOneSided(initializer)) continue;
      const [twin] = [...unpaired].findLast(([, value]) => this.areMirrors(value, initializer)) ?? [];
      if (twin && unpaired.delete(twin)) this.#pair(twin, local);
      else unpaired.set(local, initializer);
    }
  }
}

function isNarrowed({ ts, checker }: Host, reference: ts.Expression): boolean {
  const symbol = callMadeOf(ts, reference) ? undefined : checker.getSymbolAtLocation(reference);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  if (!declared?.isUnion() || declared.flags & ts.TypeFlags.Boolean) return false;
  const type = typeAt(checker, reference);
  return !type.isUnion() || type.types.length < declared.types.length;
}

/**
 * Whether an earlier test has narrowed something that `node` reads, and not its twin as well. A repair is not compiled
 * before it is offered, so it must not move code out from under a type guard.
 */
function restsOnNarrowing(host: Host, operands: Operands, node: ts.Expression): boolean {
  const { ts, checker } = host;
  const references = operands.references(node);
  const statement = ts.findAncestor(node, (it) => ts.isStatement(it) || ts.isArrowFunction(it)) ?? node;
  const hasNarrowedTwin = (reference: ts.Expression): boolean =>
    operands
      .references(ts.isArrowFunction(statement) ? statement.body : statement)
      .some((it) => operands.areMirrors(reference, it) && typeAt(checker, it) === typeAt(checker, reference));
  const isGuardedAlike = (reference: ts.Expression): boolean => {
    const guards = guardsBefore(ts, reference);
    const own = guards.filter(({ test }) => operands.isOneSided(test) && readsAnywhere(host, test, reference));
    const hasTwin = ({ test, holds }: Guard): boolean =>
      guards.some((other) => other.holds === holds && operands.areMirrors(test, other.test));
    return own.length > 0 && own.every(hasTwin);
  };
  // A later read of the same path is narrowed from within `node`, and so is its mirror.
  const firstReads = references.filter((it) => references.find((other) => isSameExpression(host, it, other)) === it);
  return firstReads.some((it) => isNarrowed(host, it) && !hasNarrowedTwin(it) && !isGuardedAlike(it));
}
