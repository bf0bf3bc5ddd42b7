// Follows a variable or a parameter back to the values that it is given, and to what is put in them.
import type ts from "typescript";
import type { Host, TypeScript } from "../../host.ts";
import { append, memoize } from "../../memo.ts";
import { mentions, type Variable } from "../../syntax/bindings.ts";
import { hasNode, operatorOf } from "../../syntax/expressions.ts";
import {
  contains,
  hasModifier,
  isAssignment,
  isFunctionLiteral,
  isIncrement,
  isMemberAccess,
  repeatedPart,
  superCallIn,
} from "../../syntax/nodes.ts";
import { match } from "../../syntax/patterns.ts";
import { fieldOf, fieldsRead, fieldTakenBy, isSameExpression, readsAnywhere } from "../access-paths.ts";
import { argumentFor, callersOf, type Entered, functionTaking } from "../callers.ts";
import { listCallAt, roleOf } from "../list-calls.ts";
import { mentionsOfSymbol } from "../mentions.ts";
import { isReachableFromOutside } from "../reach.ts";
import { assignmentsToField, isReassignment, type Write, writesAt } from "../writes.ts";
import { fromElements, fromTotal } from "./calls.ts";
import { ELEMENT, follow, found, KEYS, past, type Path, type Source, type Trail, VALUES } from "./trail.ts";

function givenBySuper(
  ts: TypeScript,
  parameter: ts.ParameterDeclaration,
  lineage: readonly ts.Node[],
): ts.Expression | undefined {
  const { parent: code } = parameter;
  const subclass = ts.isConstructorDeclaration(code) ? lineage[lineage.indexOf(code.parent) + 1] : undefined;
  return subclass && superCallIn(ts, subclass)?.arguments[code.parameters.indexOf(parameter)];
}

function fromParameter(parameter: ts.ParameterDeclaration, trail: Trail): Source[] {
  const { host, path, within } = trail;
  const { ts } = host;
  const inherited = trail.instance && givenBySuper(ts, parameter, trail.instance);
  if (inherited) return follow(inherited, trail);
  if (trail.stopsAt?.(parameter, path)) return found("value", parameter, trail);
  const unknown = found("unknown", parameter, trail);
  const given = roleOf(ts, parameter);
  if (given?.role === "item") return follow(given.call.list, trail, [ELEMENT, ...path]);
  if (given?.role === "total") return fromTotal(given.call, trail);
  // A Map's `forEach` and the libraries' functions on objects give a key in place of the index.
  const isIndex = given?.role === "index" && given.call.knownBy !== "import" && given.call.name !== "forEach";
  if (given) return isIndex ? found("index", parameter, trail) : unknown;

  const fromArgument = (call: ts.CallExpression, outer: Entered | undefined): Source[] => {
    const argument = argumentFor(ts, call, parameter);
    return typeof argument === "object" ? follow(argument, { ...trail, within: outer }) : unknown;
  };
  const code = functionTaking(ts, parameter);
  let entered = within;
  while (entered && entered.callee !== code) entered = entered.outer;
  if (entered) return fromArgument(entered.call, entered.outer);
  const callers = code && callersOf(host, code);
  return [
    ...(callers?.calls ?? []).flatMap((call) => fromArgument(call, within)),
    ...(callers?.isComplete ? [] : unknown),
  ];
}

function fromPattern(element: ts.BindingElement, trail: Trail): Source[] {
  const { ts } = trail.host;
  const field = fieldTakenBy(ts, element);
  // `{ first, ...rest }` copies only the object, so its fields hold the same values.
  const isRestField = element.dotDotDotToken && ts.isObjectBindingPattern(element.parent) && trail.path.length > 0;
  if (field === undefined && !isRestField) return found("unknown", element, trail);
  const path = field === undefined ? trail.path : [field, ...trail.path];
  return fromDeclaration(element.parent.parent, { ...past(element, "uncertain", trail), path });
}

export function fromDeclaration(declaration: Variable, trail: Trail): Source[] {
  const { ts } = trail.host;
  const { initializer } = declaration;
  const { path } = trail;
  const initial = (): Source[] => (initializer ? follow(initializer, trail) : []);
  const given = initializer ? past(declaration, "defaulted", trail) : trail;
  if (ts.isParameter(declaration)) return [...fromParameter(declaration, given), ...initial()];
  if (ts.isBindingElement(declaration)) return [...fromPattern(declaration, given), ...initial()];
  if (initializer) return initial();
  const loop = declaration.parent.parent;
  if (ts.isForOfStatement(loop)) return follow(loop.expression, trail, [ELEMENT, ...path]);
  if (ts.isForInStatement(loop)) return found("key", loop.expression, trail);
  if (ts.isCatchClause(declaration.parent) || hasModifier(ts, declaration, "Ambient"))
    return found("unknown", declaration, trail);
  return path.length === 0 ? found("absent", declaration, trail) : [];
}

/** The value that an assignment, an increment or a `delete` leaves. The old value is not among its sources. */
export function fromWrite({ node }: Write, trail: Trail): Source[] {
  const { ts } = trail.host;
  if (!isAssignment(ts, node)) return found(isIncrement(ts, node) ? "value" : "unknown", node, trail);
  if (!/^(\?\?|\|\||&&)?=$/.test(operatorOf(node))) return found("value", node, trail);
  return follow(node.right, past(node, "assigned", trail));
}

const writesToVariable = memoize(({ name }: Variable, host: Host) => writesAt(host.ts, mentionsOfSymbol(host, name)));

/**
 * The writes that can change a variable's sources, so that a thousand uses do not each read a thousand writes. A sort
 * changes none. Until the variable is assigned again, two escapes in a function say as much as all: one may be the use.
 */
const tellingWrites = memoize((variable: Variable, host: Host): readonly Write[] => {
  const writes = writesToVariable(variable, host).filter(({ kind }) => kind !== "reorders");
  if (writes.some(isReassignment)) return writes;
  const earlier = new Map<ts.Node | undefined, Write["kind"][]>();
  return writes.filter(({ kind, accesses, owner }) => {
    if ((kind !== "shares" && kind !== "escapes") || accesses.length > 0) return true;
    const isTelling = (earlier.get(owner) ?? []).filter((it) => it === kind).length < 2;
    if (isTelling) append(earlier, owner, kind);
    return isTelling;
  });
});

/** Those of a variable's writes that may run before this use of it. */
function writesBefore(ts: TypeScript, use: ts.Identifier, declaration: Variable, all: readonly Write[]): Write[] {
  const runsOnce = repeatedPart(ts, use) === repeatedPart(ts, declaration);
  const owner = ts.findAncestor(use, ts.isFunctionLike);
  const isLater = (write: Write): boolean =>
    write.reference.pos > use.pos || (isReassignment(write) && contains(write.node, use));
  return all.filter((write) => write.reference !== use && !(runsOnce && write.owner === owner && isLater(write)));
}

/** `let due; if (late) due = …` shows a gap. Anything more is not worked out. */
function leavesGap(ts: TypeScript, [only, other]: readonly Write[], { name, parent }: Variable): boolean {
  const statement = only && !other ? only.node.parent : undefined;
  const branch = statement && ts.isBlock(statement.parent) ? statement.parent : statement;
  const choice = branch?.parent;
  if (!choice || !ts.isIfStatement(choice) || choice.elseStatement) return false;
  return choice.parent === parent.parent.parent && !mentions(ts, choice.expression, name.getText());
}

/** Whether a write is to a part that lies on the way to the one asked about, or is that part. */
function isAlong(ts: TypeScript, { accesses }: Write, path: Path): boolean {
  return accesses.every((access, index) => {
    const [field, step] = [fieldOf(ts, access), path[index]];
    if (step === undefined) return false;
    if (step === ELEMENT) return ts.isElementAccessExpression(access);
    return field === undefined || field === step || ((step === VALUES || step === KEYS) && field !== "size");
  });
}

/** What a write in place puts in the part that is asked about. */
function fromChange(write: Write, trail: Trail): Source[] {
  const { ts } = trail.host;
  const { kind, call, accesses, node } = write;
  const [step, ...rest] = trail.path.slice(accesses.length - (kind === "assigns" ? 1 : 0));
  const isAny = step === ELEMENT || step === VALUES;
  const access = accesses.at(-1);
  if (kind === "assigns" && access) {
    const key = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
    if (step === KEYS) return key ? follow(key, trail, rest) : found("value", access, { ...trail, path: rest });
    return isAny || fieldOf(ts, access) === step
      ? fromWrite(write, { ...trail, path: rest })
      : found("unknown", node, trail);
  }
  if (!call || step === undefined || (kind !== "sets" && call.does.addsFrom === undefined) || kind === "shares")
    return [];
  if (kind !== "sets" && (isAny || step === KEYS))
    return fromElements(call.rest.slice(call.does.addsFrom), trail, rest);
  const stored = kind === "sets" ? call.rest[[KEYS, VALUES].indexOf(step)] : undefined;
  return stored ? follow(stored, trail, rest) : found("unknown", node, trail);
}

/** A value that a variable holds, after these writes in place. */
function afterChanges(
  use: ts.Node,
  writes: readonly Write[],
  trail: Trail,
  before: (trail: Trail) => Source[],
): Source[] {
  const { ts } = trail.host;
  const { path } = trail;
  const along = writes.filter((write) => isAlong(ts, write, path));
  const inside = along.filter(({ kind, accesses }) => accesses.length < path.length || kind === "assigns");
  // A field that is set on the object itself may be set on every path.
  const setsField = ({ kind, accesses }: Write): boolean =>
    kind === "assigns" && ![ELEMENT, VALUES, KEYS].includes(path[accesses.length - 1] ?? "");
  const isUncertain = inside.some((it) => ["shares", "escapes", "removes"].includes(it.kind) || setsField(it));
  const own = writes.filter(
    (write) =>
      write.accesses.length === path.length + (write.kind === "assigns" ? 1 : 0) &&
      (path.length === 0 || isAlong(ts, { ...write, accesses: write.accesses.slice(0, path.length) }, path)),
  );
  const held = past(use, own.length > 0 ? "changed" : undefined, trail, own);
  const next = isUncertain ? past(use, "uncertain", held) : held;
  const escape = inside.find(({ kind }) => kind === "escapes");
  return [
    ...before(next),
    ...inside.flatMap((write) => (write.kind === "reorders" ? [] : fromChange(write, next))),
    ...(escape ? found("unknown", escape.node, held) : []),
  ];
}

/** A field of a list's items, after a loop that sets it. Nothing, if no loop does. */
export function fromFilling(
  list: ts.Expression,
  trail: Trail,
  before: (trail: Trail) => Source[],
  filling = fillingBefore(trail.host, list, trail.path),
): Source[] | undefined {
  if (!filling) return undefined;
  const { loop, reach, writes } = filling;
  const written = writes.flatMap((write) => fromWrite(write, { ...trail, path: trail.path.slice(2) }));
  return reach === "all" ? written : [...before(reach === "gaps" ? past(loop, "present", trail) : trail), ...written];
}

/** Another file may put anything in it. A script's constant is global too, but is taken to be the script's own. */
function isOpenToOtherFiles(ts: TypeScript, variable: Variable): boolean {
  const isConstant = ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const && variable.initializer !== undefined;
  return isReachableFromOutside(ts, variable) && (!isConstant || ts.isExternalModule(variable.getSourceFile()));
}

export function fromVariable(use: ts.Identifier, declaration: Variable, trail: Trail): Source[] {
  const { host, path } = trail;
  const { ts } = host;
  const filling = fillingBefore(host, use, path);
  const writes = writesBefore(ts, use, declaration, (filling ? writesToVariable : tellingWrites)(declaration, host));
  const all = writes.filter(isReassignment);
  const lastSure =
    all.length > 0 ? statementsBefore(ts, use).find((it) => reachOf(host, it, all) === "all") : undefined;
  const assignments = lastSure ? all.filter(({ reference }) => reference.end > lastSure.pos) : all;
  const changes = writes.filter((it) => !isReassignment(it) && it.reference.pos >= (lastSure?.end ?? 0));

  const assigned = (from: Trail): Source[] => {
    const isInOrder = assignments.length === (lastSure ? 1 : 0) || leavesGap(ts, assignments, declaration);
    const next = isInOrder ? from : past(use, "uncertain", from);
    return [
      ...(lastSure ? [] : fromDeclaration(declaration, next)),
      ...assignments.flatMap((it) => fromWrite(it, next)),
    ];
  };
  if (filling && !all.some(({ reference }) => reference.pos > filling.loop.pos)) {
    const earlier = changes.filter(({ reference }) => reference.end <= filling.loop.pos);
    const later = changes.filter(({ reference }) => reference.pos >= filling.loop.end);
    const unfilled = (from: Trail): Source[] => afterChanges(use, earlier, from, assigned);
    return afterChanges(use, later, trail, (from) => fromFilling(use, from, unfilled, filling) ?? []);
  }
  const isShared = path.length > 0 && isOpenToOtherFiles(ts, declaration);
  const sources = afterChanges(use, changes, isShared ? past(use, "uncertain", trail) : trail, assigned);
  return isShared ? [...sources, ...found("unknown", declaration, trail)] : sources;
}

export interface Filling {
  readonly loop: ts.Node;
  /** The assignments to the field. */
  readonly writes: readonly Write[];
  /** `gaps`: it is set on every item that lacks it, as by `??=`. */
  readonly reach: "all" | "gaps" | "some";
}

interface Visit {
  /** Whether an expression in the body stands for the item. */
  readonly isItem: (node: ts.Expression) => boolean;
  readonly body: ts.Node;
}

/** A statement that visits every item of the list. */
function visitOf(host: Host, statement: ts.Statement, list: ts.Expression): Visit | undefined {
  const { ts } = host;
  const isList = (node: ts.Node): boolean => isSameExpression(host, node, list);
  const names = (variable: ts.Node | undefined) => (node: ts.Node) => fieldsRead(host, node, variable)?.length === 0;
  const declared = (initializer: ts.ForInitializer | undefined): ts.VariableDeclaration | undefined =>
    initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
  if (ts.isForOfStatement(statement) && isList(statement.expression))
    return { isItem: names(declared(statement.initializer)), body: statement.statement };
  if (ts.isForStatement(statement)) {
    const { condition: bound, statement: body } = statement;
    const counter = declared(statement.initializer);
    const isCounter = names(counter);
    const less = bound && match(ts, bound, "$i < $l.length");
    const isWhole = less && isCounter(less.i) && isList(less.l);
    const isItem = (node: ts.Expression): boolean =>
      ts.isElementAccessExpression(node) && isList(node.expression) && isCounter(node.argumentExpression);
    return isWhole && counter?.initializer?.getText() === "0" ? { isItem, body } : undefined;
  }
  const call = ts.isExpressionStatement(statement) ? listCallAt(ts, statement.expression) : undefined;
  const visitsAll = call && (call.does.items === "mapped" || call.name === "forEach" || call.name === "each");
  if (!visitsAll || !call.callback || !isFunctionLiteral(ts, call.callback) || !isList(call.list)) return undefined;
  return { isItem: names(call.callback.parameters[0]), body: call.callback.body };
}

/** How far some code is sure to make one of these assignments, which all have one target. */
function reachOf(host: Host, code: ts.Node | undefined, writes: readonly Write[]): Filling["reach"] {
  const { ts } = host;
  if (!code) return "some";
  const reach = (part: ts.Node | undefined): Filling["reach"] => reachOf(host, part, writes);
  if (ts.isExpressionStatement(code) || ts.isParenthesizedExpression(code)) return reach(code.expression);
  if (ts.isBinaryExpression(code) && writes.some(({ node }) => node === code))
    return operatorOf(code) === "=" ? "all" : "gaps";
  if (ts.isIfStatement(code)) {
    const branches = [reach(code.thenStatement), reach(code.elseStatement)];
    if (!branches.includes("some")) return branches.includes("gaps") ? "gaps" : "all";
    const target = branches.includes("all") ? writes[0]?.reference : undefined;
    return target && readsAnywhere(host, code.expression, target) ? "gaps" : "some";
  }
  for (const statement of ts.isBlock(code) ? code.statements : []) {
    const reached = reach(statement);
    if (reached !== "some") return reached;
    const leaves = (node: ts.Node): boolean => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
    if (hasNode(ts, statement, leaves, ts.isFunctionLike)) break;
  }
  return "some";
}

/** The statements that are sure to have run when a node is reached, within its function. The nearest comes first. */
function statementsBefore(ts: TypeScript, node: ts.Node): ts.Statement[] {
  const lists: ts.Statement[][] = [];
  for (let inner = node; !ts.isSourceFile(inner) && !ts.isFunctionLike(inner); inner = inner.parent) {
    const siblings = "statements" in inner.parent ? (inner.parent as ts.Block).statements : [];
    lists.push(siblings.filter(({ end }) => end <= inner.pos).reverse());
  }
  return lists.flat();
}

/** The last loop before `list` is read that assigns the field of its items which `path` asks about. */
function fillingBefore(host: Host, list: ts.Expression, [step, field]: Path): Filling | undefined {
  const { ts } = host;
  const assigned = step === ELEMENT && field !== undefined ? assignmentsToField(ts, list.getSourceFile(), field) : [];
  for (const loop of assigned.length > 0 ? statementsBefore(ts, list) : []) {
    const inside = assigned.filter(({ node }) => contains(loop, node) && isAssignment(ts, node));
    const visit = inside.length > 0 ? visitOf(host, loop, list) : undefined;
    const writes = inside.filter(
      ({ reference }) => isMemberAccess(ts, reference) && visit?.isItem(reference.expression),
    );
    if (visit && writes.length > 0) return { loop, writes, reach: reachOf(host, visit.body, writes) };
  }
  return undefined;
}
