// Which names stand for which operand, so that an expression about one can be written about the other.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { FIRST, type Frame, isOneSided, NEITHER, SECOND } from "../../ir/term.ts";
import type { TextEdit } from "../../results.ts";
import { lexicalDeclaration } from "../../syntax/bindings.ts";
import { findAll, isCallee, isRead, partsOf } from "../../syntax/expressions.ts";
import { contains, type FunctionWithBody, hasBody, parametersOf } from "../../syntax/nodes.ts";
import { typeAt } from "../../syntax/types.ts";
import { type Code, codeOf, type Edits, insert, overwrite } from "../source/code.ts";
import { freshName, siblingsOf } from "../source/layout.ts";
import { isRepeatable } from "../source/purity.ts";

/** The declaration of a name, or `this`. */
type Holder = ts.Node | "this";

interface Twin {
  readonly name: string;
  /** Set for a local, which cannot be used before it. */
  readonly declaration?: ts.VariableDeclaration;
}

const NEXT_NAME: Readonly<Record<string, string>> = { a: "b", x: "y", p: "q", left: "right", first: "second" };

const squeezed = (text: string): string => text.replace(/\s+/g, "");

export class Operands {
  /** Declares the second parameter of a comparator that was written with one. */
  addedParameter: Edits = [];
  /** The names of the two items and the declaration of the second, if the function is given them whole. */
  items: { readonly names: readonly [string, string]; readonly declaration: ts.Node } | undefined;
  #firstSide = FIRST;
  readonly #host: Host;
  readonly #sides = new Map<Holder, number>();
  readonly #twins = new Map<Holder, Twin>();

  /** A nested function also sees the operands of the calls around it. */
  constructor(host: Host, frame: Frame) {
    this.#host = host;
    const enclosing: Frame[] = [];
    for (let outer: Frame | undefined = frame; outer; outer = outer.caller?.frame) {
      if (contains(outer.callee, frame.callee)) enclosing.unshift(outer);
    }
    for (const { callee, inputs } of enclosing) {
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

  areMirrors(one: ts.Expression, other: ts.Expression): boolean {
    const mirrored = this.sideOf(one) === NEITHER ? undefined : this.#swapped(one, ({ name }) => name);
    return mirrored !== undefined && squeezed(mirrored.text) === squeezed(codeOf(this.#host.ts, other).text);
  }

  /** `node` with the operands swapped, to be written at `position`. Nothing, if that might not compile. */
  mirror(node: ts.Expression, position = node.getStart()): Code | undefined {
    if (restsOnNarrowing(this.#host, this, node)) return undefined;
    return this.#swapped(node, ({ name, declaration }) => {
      if (!declaration) return name;
      if (!contains(declaration.parent.parent.parent, node)) return undefined;
      if (declaration.end <= position) return name;
      const { initializer } = declaration;
      const isReady = (read: [ts.Node, Holder]): boolean => read[1] === "this" || read[1].end <= position;
      const isInlined = initializer && declaration.name.getText() === name && this.#reads(initializer).every(isReady);
      if (!isInlined || !isRepeatable(this.#host, initializer)) return undefined;
      return this.#host.ts.isLeftHandSideExpression(initializer) ? initializer.getText() : `(${initializer.getText()})`;
    });
  }

  /** The variables and property paths in `root` that belong to one operand. */
  references(root: ts.Node): ts.Expression[] {
    const { ts } = this.#host;
    const isPath = (node: ts.Node): node is ts.Expression =>
      isRead(ts, node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    return findAll(ts, root, isPath).filter((node) => this.isOneSided(node));
  }

  #swapped(node: ts.Expression, write: (twin: Twin) => string | undefined): Code | undefined {
    const { ts } = this.#host;
    const edits: TextEdit[] = [];
    for (const [read, holder] of this.#reads(node)) {
      if (!this.#sides.get(holder) || (holder !== "this" && contains(node, holder))) continue;
      const twin = this.#twins.get(holder);
      const text = twin && write(twin);
      if (text === undefined) return undefined;
      edits.push(overwrite(read, ts.isShorthandPropertyAssignment(read.parent) ? `${read.getText()}: ${text}` : text));
    }
    return codeOf(ts, node, edits);
  }

  #reads(root: ts.Node): [ts.Node, Holder][] {
    const { ts } = this.#host;
    const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;
    const reads = findAll(ts, root, (node): node is ts.Expression => isThis(node) || isRead(ts, node));
    return reads.flatMap((node): [ts.Node, Holder][] => {
      const holder = ts.isIdentifier(node) ? lexicalDeclaration(ts, node.text, node) : "this";
      return holder ? [[node, holder]] : [];
    });
  }

  /** The names that a parameter or variable declares, by their path into its value. */
  #bindings(declaration: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement): Map<string, Holder> {
    const { ts } = this.#host;
    const { name } = declaration;
    if (ts.isIdentifier(name)) return new Map([["", declaration]]);
    const entries = name.elements.flatMap((element, index) => {
      if (!ts.isBindingElement(element)) return [];
      const step = ts.isArrayBindingPattern(name) ? String(index) : (element.propertyName ?? element.name).getText();
      return [...this.#bindings(element)].map(([path, holder]) => [`${step}.${path}`, holder] as const);
    });
    return new Map(entries);
  }

  #nameOf(holder: Holder): string {
    return holder === "this" ? holder : (this.#host.ts.getNameOfDeclaration(holder as ts.Declaration)?.getText() ?? "");
  }

  #pair(ones: ReadonlyMap<string, Holder>, others: ReadonlyMap<string, Holder>): void {
    const { ts } = this.#host;
    const twinFor = (holder: Holder): Twin => {
      const root =
        holder === "this"
          ? undefined
          : ts.findAncestor(holder, (it) => ts.isVariableDeclaration(it) || ts.isParameter(it));
      return { name: this.#nameOf(holder), ...(root && ts.isVariableDeclaration(root) && { declaration: root }) };
    };
    for (const [path, one] of ones) {
      const other = others.get(path);
      if (other) this.#twins.set(one, twinFor(other)).set(other, twinFor(one));
    }
  }

  #readParameters(code: FunctionWithBody, inputs: Frame["inputs"]): void {
    const { ts } = this.#host;
    const parameters = parametersOf(ts, code);
    const isMethod = ts.isMethodDeclaration(code) || ts.isPropertyDeclaration(code.parent);
    const takesReceiver =
      !ts.isArrowFunction(code) &&
      inputs.length > parameters.length &&
      (isMethod || inputs[0]?.sides === NEITHER || this.#reads(code.body).some(([, holder]) => holder === "this"));
    const holders = [
      ...(takesReceiver ? [new Map<string, Holder>([["", "this"]])] : []),
      ...parameters.map((it) => this.#bindings(it)),
    ];
    const given = inputs.map((input, index) => ({ input, names: holders[index] }));
    for (const { input, names } of given)
      for (const holder of names?.values() ?? []) this.#sides.set(holder, input.sides);

    const [one, other] = given.filter(({ input }) => isOneSided(input));
    if (!one?.names || !other || one.input.sides === other.input.sides) return;
    this.#firstSide = one.input.sides;
    const sided = (side: number): typeof given => given.filter(({ input }) => input.sides === side);
    sided(FIRST).forEach(({ names }, index) => {
      const twin = sided(SECOND)[index]?.names;
      if (names && twin) this.#pair(names, twin);
    });
    const [whole, otherWhole] = [one.names.get(""), other.names?.get("")];
    if (whole && otherWhole && otherWhole !== "this" && one.input.op === "item")
      this.items = { names: [this.#nameOf(whole), this.#nameOf(otherWhole)], declaration: otherWhole };
    else if (whole && whole !== "this" && ts.isParameter(whole) && !other.names) this.#addParameter(code, whole);
  }

  #addParameter(code: FunctionWithBody, only: ts.ParameterDeclaration): void {
    const { ts } = this.#host;
    if (only.dotDotDotToken || ts.getJSDocParameterTags(only).length > 0) return;
    const first = only.name.getText();
    const name = freshName(ts, code, (Object.hasOwn(NEXT_NAME, first) ? NEXT_NAME[first] : undefined) ?? "other");
    const declared = `, ${name}${only.type ? `: ${only.type.getText()}` : ""}`;
    const isBare = ts.isArrowFunction(code) && code.getStart() === only.getStart();
    this.addedParameter = [isBare ? overwrite(only, `(${first}${declared})`) : insert(only.end, declared)];
    this.#twins.set(only, { name });
  }

  #readLocals(code: FunctionWithBody): void {
    const { ts } = this.#host;
    const unpaired = new Map<string, ts.VariableDeclaration>();
    for (const local of findAll(ts, code.body, ts.isVariableDeclaration)) {
      const { initializer } = local;
      if (!initializer) continue;
      const side = this.sideOf(initializer);
      for (const holder of this.#bindings(local).values()) this.#sides.set(holder, side);
      if (!this.isOneSided(initializer)) continue;
      const mirrored = squeezed(this.#swapped(initializer, ({ name }) => name)?.text ?? "");
      const earlier = unpaired.get(mirrored);
      if (earlier) this.#pair(this.#bindings(earlier), this.#bindings(local));
      if (!unpaired.delete(mirrored)) unpaired.set(squeezed(codeOf(ts, initializer).text), local);
    }
  }
}

/** The tests that have been made by the time `from` is reached, split at `&&` and `||`. */
function guardsAbove(ts: TypeScript, from: ts.Node): ts.Expression[] {
  const guards: ts.Expression[] = [];
  ts.findAncestor(from, (node) => {
    const { parent } = node;
    const guard = ts.isIfStatement(parent) ? parent.expression : ts.isConditionalExpression(parent) && parent.condition;
    if (guard && guard !== node) guards.push(guard);
    const earlier = siblingsOf(node).filter((it): it is ts.IfStatement => it.end <= node.pos && ts.isIfStatement(it));
    guards.push(...earlier.map(({ expression }) => expression));
    return ts.isFunctionLike(parent);
  });
  return guards.flatMap((test) => partsOf(ts, test, "&&").flatMap((part) => partsOf(ts, part, "||")));
}

function isNarrowed({ ts, checker }: Host, reference: ts.Expression): boolean {
  const symbol = isCallee(ts, reference) ? undefined : checker.getSymbolAtLocation(reference);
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
    const guards = guardsAbove(ts, reference);
    const own = guards.filter((guard) => operands.isOneSided(guard) && guard.getText().includes(reference.getText()));
    return own.length > 0 && own.every((guard) => guards.some((other) => operands.areMirrors(guard, other)));
  };
  // A later read of the same path is narrowed from within `node`, and so is its mirror.
  const firstReads = references.filter((it) => references.find((other) => other.getText() === it.getText()) === it);
  return firstReads.some((it) => isNarrowed(host, it) && !hasNarrowedTwin(it) && !isGuardedAlike(it));
}

/** Whether any of the `later` references may compile only because of what `test` has ruled out. */
export function narrowsAny(
  host: Host,
  operands: Operands,
  test: ts.Expression,
  later: readonly ts.Expression[],
): boolean {
  const { ts, checker } = host;
  const { BooleanLiteral, Null, Undefined } = ts.TypeFlags;
  const tested = operands.references(test);
  return later.some((reference) => {
    const original = tested.find((it) => it.getText() === reference.getText() || operands.areMirrors(it, reference));
    const before = original && !isCallee(ts, reference) ? typeAt(checker, original) : undefined;
    if (!before || before === typeAt(checker, reference)) return false;
    return !before.isUnion() || !before.types.every(({ flags }) => flags & (BooleanLiteral | Null | Undefined));
  });
}
