// Reads the statements and expressions on one path through a function, going round each loop at most once.
import type ts from "typescript";
import { fieldTakenBy } from "../../flow/access-paths.ts";
import { variableOf } from "../../flow/names.ts";
import type { Host } from "../../host.ts";
import { RELATIONAL } from "../../ir/operators.ts";
import { Unsupported } from "../../limits.ts";
import { asBinary, literalAt, operatorOf } from "../../syntax/expressions.ts";
import {
  type FunctionNode,
  isAssignment,
  isIncrement,
  isMemberAccess,
  lastName,
  parametersOf,
  unwrap,
  valueOfMember,
} from "../../syntax/nodes.ts";
import {
  carriesItem,
  equal,
  FOUND,
  isConstant,
  isNegative,
  isResult,
  PART,
  partOf,
  RELATIONS,
  Tests,
  UNKNOWN,
  type Value,
} from "./values.ts";

/** How a statement ends, unless it goes on to the next. */
type Exit = "break" | "continue" | { readonly returned: Value } | undefined;

/** Thrown where nothing more is to be learnt from a path. */
export const END_OF_PATH = new Error("end of path");

/** The expressions on one path, helpers included. */
const MAX_LENGTH = 5000;

export abstract class Path {
  readonly tests: Tests;
  /** The loops, callbacks and recursive functions that the path is in. */
  readonly repeats: ts.Node[] = [];
  /** The loops that would have gone round again after a tie. */
  readonly loopsPastTie: ts.Node[] = [];
  /** The names of unknown value that were tested on the way to a tie. */
  readonly conditions: ts.Expression[] = [];
  steps = 0;
  protected readonly host: Host;
  readonly #variables = new Map<ts.Node | undefined, Value>();

  constructor(host: Host, choose: () => boolean) {
    this.host = host;
    this.tests = new Tests(choose);
  }

  protected abstract call(call: ts.CallExpression): Value;
  /** An assignment or an increment of anything but a local variable. */
  protected abstract write(target: ts.Expression, value: Value, node: ts.Expression): void;

  protected invoke(code: FunctionNode, given: readonly Value[]): Value {
    const { ts } = this.host;
    if (!code.body) return UNKNOWN;
    for (const [index, { name }] of parametersOf(ts, code).entries())
      this.#bind(name, index < given.length ? given[index] : UNKNOWN);
    if (!ts.isBlock(code.body)) return this.tests.kept(this.evaluate(code.body));
    const exit = this.#run(code.body);
    return typeof exit === "object" ? this.tests.kept(exit.returned) : undefined;
  }

  protected repeating<Result>(node: ts.Node, read: () => Result): Result {
    this.repeats.push(node);
    const result = read();
    this.repeats.pop();
    return result;
  }

  protected isLocal(node: ts.Node): boolean {
    return this.host.ts.isIdentifier(node) && this.#variables.has(variableOf(this.host, node));
  }

  #bind(name: ts.BindingName, value: Value): void {
    const { ts } = this.host;
    if (ts.isIdentifier(name)) this.#variables.set(variableOf(this.host, name), value);
    else
      for (const part of [...name.elements].filter(ts.isBindingElement))
        this.#bind(part.name, partOf(value, fieldTakenBy(ts, part)));
  }

  #declare({ declarations }: ts.VariableDeclarationList): void {
    for (const { name, initializer } of declarations)
      this.#bind(name, initializer ? this.tests.kept(this.evaluate(initializer)) : UNKNOWN);
  }

  #run(node: ts.Statement | undefined): Exit {
    const { ts } = this.host;
    if (!node) return undefined;
    if (ts.isBlock(node)) return this.#runAll(node.statements);
    if (ts.isIfStatement(node)) return this.#run(this.#test(node.expression) ? node.thenStatement : node.elseStatement);
    if (ts.isIterationStatement(node, false)) return this.repeating(node, () => this.#runLoop(node));
    if (ts.isSwitchStatement(node)) return this.#runSwitch(node);
    if (ts.isLabeledStatement(node)) return this.#run(node.statement);
    if (ts.isTryStatement(node)) return this.#run(node.tryBlock);
    if (ts.isBreakOrContinueStatement(node)) return ts.isBreakStatement(node) ? "break" : "continue";
    if (ts.isReturnStatement(node)) return { returned: node.expression && this.evaluate(node.expression) };
    // A set that throws on a tie loses nothing unseen.
    if (ts.isThrowStatement(node)) throw END_OF_PATH;
    if (ts.isExpressionStatement(node)) this.evaluate(node.expression);
    if (ts.isVariableStatement(node)) this.#declare(node.declarationList);
    return undefined;
  }

  #runAll(statements: readonly ts.Statement[]): Exit {
    return statements.reduce<Exit>((exit, statement) => exit ?? this.#run(statement), undefined);
  }

  #runLoop(loop: ts.IterationStatement): Exit {
    const { ts } = this.host;
    const { initializer, condition } = loop as Partial<ts.ForStatement>;
    if (initializer && ts.isVariableDeclarationList(initializer)) this.#declare(initializer);
    const test = ts.isWhileStatement(loop) ? loop.expression : condition;
    const exit = !test || this.#test(test) ? this.#run(loop.statement) : "break";
    if (typeof exit === "object") return exit;
    if (exit !== "break" && this.tests.tiedBy) this.loopsPastTie.push(loop);
    return undefined;
  }

  #runSwitch({ expression, caseBlock: { clauses } }: ts.SwitchStatement): Exit {
    const { ts } = this.host;
    const value = this.evaluate(expression);
    const first =
      clauses.find((it) => ts.isCaseClause(it) && this.tests.relate(equal, value, this.evaluate(it.expression))) ??
      clauses.find(ts.isDefaultClause);
    const exit = first && this.#runAll(clauses.slice(clauses.indexOf(first)).flatMap((it) => [...it.statements]));
    return exit === "break" ? undefined : exit;
  }

  /** The value of something that is about to be tested. */
  #condition(expression: ts.Expression): Value {
    const { ts } = this.host;
    const node = unwrap(ts, expression);
    const value = this.evaluate(node);
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    if (isName && !this.tests.tiedBy && (value === UNKNOWN || value === PART)) this.conditions.push(node);
    return value;
  }

  #test(expression: ts.Expression): boolean {
    return this.tests.isTrue(this.#condition(expression));
  }

  protected evaluate(expression: ts.Expression): Value {
    const { ts } = this.host;
    const node = unwrap(ts, expression);
    if (++this.steps > MAX_LENGTH) throw new Unsupported("past the limit on paths");
    if (ts.isVoidExpression(node)) this.evaluate(node.expression);
    const literal = literalAt(ts, node);
    if (literal) return literal.value ?? undefined;
    if (this.isLocal(node)) return this.#variables.get(variableOf(this.host, node));
    if (ts.isCallExpression(node)) return this.call(node);
    if (isIncrement(ts, node)) return this.#assign(node.operand, UNKNOWN, node);
    if (ts.isPrefixUnaryExpression(node)) return this.#prefixed(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isSpreadElement(node) || ts.isAwaitExpression(node)) return this.evaluate(node.expression);
    if (ts.isConditionalExpression(node))
      return this.evaluate(this.#test(node.condition) ? node.whenTrue : node.whenFalse);
    if (isMemberAccess(ts, node)) {
      const holder = this.evaluate(node.expression);
      const key = ts.isElementAccessExpression(node) ? this.evaluate(node.argumentExpression) : node.name.text;
      return key === FOUND ? FOUND : partOf(holder, isConstant(key) ? String(key) : undefined);
    }
    if (ts.isNewExpression(node)) return this.#make(node.arguments ?? [], [], true);
    if (ts.isArrayLiteralExpression(node)) return this.#make(node.elements, [...node.elements.keys()].map(String));
    if (!ts.isObjectLiteralExpression(node)) return UNKNOWN;
    return this.#make(
      node.properties.map((it) => (ts.isSpreadAssignment(it) ? it.expression : valueOfMember(ts, it))),
      node.properties.map(({ name }) => lastName(ts, name)),
    );
  }

  #make(parts: readonly (ts.Node | undefined)[], names: readonly (string | undefined)[], isInstance = false): Value {
    const values = parts.map((part): Value =>
      part && this.host.ts.isExpression(part) ? this.evaluate(part) : UNKNOWN,
    );
    const fields = new Map(names.map((name, index): [typeof name, Value] => [name, this.tests.kept(values[index])]));
    return { fields, holdsItem: values.some(carriesItem), isInstance };
  }

  #assign(left: ts.Expression, value: Value, node: ts.Expression): Value {
    const { ts } = this.host;
    const target = unwrap(ts, left);
    const isPlain = asBinary(ts, node, ["="]);
    if (this.isLocal(target)) this.#bind(target as ts.Identifier, isPlain ? this.tests.kept(value) : UNKNOWN);
    else this.write(target, value, node);
    return value;
  }

  #prefixed({ operator, operand }: ts.PrefixUnaryExpression): Value {
    const { ExclamationToken, PlusToken } = this.host.ts.SyntaxKind;
    if (operator === ExclamationToken) return !this.#test(operand);
    const value = this.evaluate(operand);
    // `~low` and `-(low + 1)` stand for "not found". A negated result ties as before.
    return isResult(value) ? value : operator === PlusToken || isNegative(value) ? UNKNOWN : -1;
  }

  #binary(node: ts.BinaryExpression): Value {
    const { ts } = this.host;
    const { left, right } = node;
    const operator = operatorOf(node);
    if (isAssignment(ts, node)) return this.#assign(left, this.evaluate(right), node);
    if (operator === "&&" || operator === "||") {
      const value = this.#condition(left);
      const holds = this.tests.isTrue(value);
      if (holds === (operator === "&&")) return this.#condition(right);
      return typeof value === "symbol" && value !== FOUND ? holds : value;
    }
    const relation = RELATIONS[operator];
    const isEquality = relation && !RELATIONAL.has(operator);
    const [one, other] = [left, right].map((it) => (isEquality ? this.#condition(it) : this.evaluate(it)));
    // The index of an entry that was found is within the array.
    if (relation && one === FOUND && /^(?:length|size)$/.test(lastName(ts, right) ?? "")) return relation(0, 1);
    if (relation) return this.tests.relate(relation, one, other);
    if (operator === "??") return one ?? other;
    // `-low - 1`
    if (operator === "-" && isNegative(one)) return one;
    return operator === "," ? other : UNKNOWN;
  }
}
