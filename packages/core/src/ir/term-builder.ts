// Makes terms, and simplifies them as it does.
import { LIMITS, Unsupported } from "../limits.ts";
import { BUILTINS } from "./builtins.ts";
import { applyOperator, EQUALITY, NO_RESULT, RELATIONAL } from "./operators.ts";
import {
  ANY,
  BIGINT,
  BOOLEAN,
  isOnly,
  literalShape,
  mayBeText,
  NEVER,
  NUMBER,
  type Primitive,
  type Shape,
  STRING,
  unionOf,
  withoutMissing,
} from "./shape.ts";
import {
  type AbortKind,
  argOf,
  BOTH,
  type Detail,
  fallbackOf,
  FIRST,
  HAS_CUT,
  HAS_THROW,
  HAS_UNKNOWN,
  HAS_VOLATILE,
  isStatic,
  NEITHER,
  type Op,
  type Origin,
  partsOfCond,
  sidelessKey,
  type Term,
} from "./term.ts";

interface Keys {
  readonly key: number;
  readonly mirror: number;
}

interface Structure extends Keys {
  readonly op: Op;
  readonly name: string;
  readonly args: readonly Term[];
  readonly next: Structure | undefined;
}

const HASH_FACTOR = 92_821;
/** Keeps a hash a small integer, which a Map finds without allocating. */
const HASH_MASK = 2 ** 30 - 1;

/** Numbers terms by their structure. */
class KeyTable {
  /** The operands have the two keys below this. */
  #count = 2;
  readonly #names = new Map<string, number>();
  readonly #structures = new Map<number, Structure>();

  keysOf(op: Op, name: string, args: readonly Term[]): Keys {
    if (op === "item") return Number(name) === FIRST ? { key: 0, mirror: 1 } : { key: 1, mirror: 0 };
    let hash = this.#names.get(name);
    if (hash === undefined) this.#names.set(name, (hash = this.#names.size));
    // A term and its mirror image have the same hash, and share one entry.
    for (const arg of args) hash = (Math.imul(hash, HASH_FACTOR) + sidelessKey(arg)) & HASH_MASK;
    const first = this.#structures.get(hash);
    for (let known = first; known; known = known.next) {
      if (known.op !== op || known.name !== name || known.args.length !== args.length) continue;
      if (known.args.every((arg, index) => arg.key === args[index]?.key)) return known;
      if (known.args.every((arg, index) => arg.mirror === args[index]?.key))
        return { key: known.mirror, mirror: known.key };
    }
    const key = this.#count++;
    const mirror = args.every((arg) => arg.key === arg.mirror) ? key : this.#count++;
    const made: Structure = { key, mirror, op, name, args, next: first };
    this.#structures.set(hash, made);
    return made;
  }
}

const ABORT_FLAGS: Readonly<Record<string, number>> = { throw: HAS_THROW, cut: HAS_CUT, unknown: HAS_UNKNOWN };
const isObject = (term: Term): boolean => isStatic(term) || term.op === "select" || term.op === "instance";
const NO_DETAIL: Detail = {};
const NO_ARGS: readonly Term[] = [];

/** Makes terms, folding what is already known. Keys are comparable only among the terms of one builder. */
export class TermBuilder {
  /** Stamped on every new term. */
  at: Origin;
  /** Counted against `LIMITS.terms`; reset for each reading. */
  built = 0;
  readonly #keys = new KeyTable();
  /** While `#splitOn` builds one branch of a flag, any other choice on that flag goes the same way. */
  readonly #branchesTaken = new Map<number, number>();

  constructor(at: Origin) {
    this.at = at;
  }

  make(op: Op, name: string, args: readonly Term[], shape: Shape, detail = NO_DETAIL, value?: Primitive): Term {
    if (args.length > 0 && ++this.built > LIMITS.terms) throw new Unsupported("past the limit on terms");
    const swap = op === "cond" || op === "list" || op === "record" ? undefined : args.find(isSwap);
    if (swap) return this.#splitOn(swap, args, (picked) => this.make(op, name, picked, shape, detail));
    let sides = op === "item" ? Number(name) : NEITHER;
    let flags = op === "volatile" ? HAS_VOLATILE : op === "abort" ? (ABORT_FLAGS[name] ?? 0) : 0;
    for (const arg of args) {
      sides |= arg.sides;
      flags |= arg.flags;
    }
    const { key, mirror } = this.#keys.keysOf(op, op === "abort" ? name + (detail.label ?? "") : name, args);
    return { op, name, value, args, shape, detail, at: this.at, sides, flags, key, mirror, slots: undefined };
  }

  /** Stamps the terms that `build` makes with this origin. */
  creditedTo<Result>(at: Origin, build: () => Result): Result {
    const outside = this.at;
    this.at = at;
    try {
      return build();
    } finally {
      this.at = outside;
    }
  }

  /** Builds once for each value of a flag among `args`, so that `desc ? b : a` leaves each operand on its own side. */
  unswapped(args: readonly Term[], build: (args: readonly Term[]) => Term): Term {
    const swap = args.find(isSwap);
    return swap ? this.#splitOn(swap, args, (picked) => this.unswapped(picked, build)) : build(args);
  }

  #splitOn(cond: Term, args: readonly Term[], build: (args: Term[]) => Term): Term {
    const test = argOf(cond, 0);
    const buildBranch = (branch: number): Term => build(args.map((arg) => branchUnder(test, arg, branch)));
    const taken = this.#branchesTaken.get(test.key);
    if (taken !== undefined) return buildBranch(taken);
    try {
      const [yes, no] = [1, 2].map((branch) => {
        this.#branchesTaken.set(test.key, branch);
        return buildBranch(branch);
      }) as [Term, Term];
      return this.cond(test, yes, no);
    } finally {
      this.#branchesTaken.delete(test.key);
    }
  }

  /** The same operation on other arguments, credited to the same source. */
  rebuild(term: Term, args: readonly Term[]): Term {
    if (args.every((arg, index) => arg === term.args[index])) return term;
    return this.creditedTo(term.at, () => this.make(term.op, term.name, args, term.shape, term.detail));
  }

  constant(value: Primitive, detail: Detail = NO_DETAIL): Term {
    const shape = typeof value === "number" ? NUMBER : typeof value === "string" ? STRING : literalShape(value);
    const name = `${typeof value} ${String(value)}${detail.implicit ? " implicit" : ""}`;
    return this.make("const", name, NO_ARGS, shape, detail, value);
  }

  item(side: number, shape: Shape): Term {
    return this.make("item", String(side), NO_ARGS, shape);
  }

  abort(kind: AbortKind, label = ""): Term {
    return this.make("abort", kind, [], NEVER, { label });
  }

  unknown(reason: string): Term {
    return this.abort("unknown", reason);
  }

  not(term: Term): Term {
    const truth = knownTruth(term);
    return truth === undefined ? this.make("not", "", [term], BOOLEAN) : this.constant(!truth);
  }

  negate(term: Term): Term {
    const { value } = term;
    if (term.op === "const" && (typeof value === "number" || typeof value === "bigint")) return this.constant(-value);
    return this.make("negate", "", [term], isOnly(term.shape, "bigint") ? BIGINT : NUMBER);
  }

  binary(name: string, left: Term, right: Term, detail?: Detail): Term {
    if (left.op === "const" && right.op === "const") {
      const value = applyOperator(name, left.value, right.value);
      return value === NO_RESULT ? this.unknown("a value is too large") : this.constant(value);
    }
    if (EQUALITY.has(name) && left.op === "const") return this.binary(name, right, left, detail);
    if (EQUALITY.has(name) && isObject(left) && right.op === "const") return this.constant(false);
    return this.make("binary", name, [left, right], binaryShape(name, left.shape, right.shape), detail);
  }

  /** How a number stands to 0. */
  signTest(operator: "<" | ">" | "===", term: Term): Term {
    return this.binary(operator, term, this.constant(0));
  }

  /** True for a result that is neither a tie nor NaN. */
  orders(sign: Term): Term {
    return this.or(this.signTest("<", sign), this.signTest(">", sign));
  }

  field(holder: Term, name: string, shape: Shape, detail?: Detail): Term {
    return this.make("get", name, [holder, this.constant(name)], shape, detail);
  }

  isMissing(term: Term, detail?: Detail): Term {
    return this.binary("==", term, this.constant(undefined), detail);
  }

  isDefined(term: Term): Term {
    return this.not(this.binary("===", term, this.constant(undefined)));
  }

  cond(test: Term, yes: Term, no: Term): Term {
    const truth = knownTruth(test);
    if (truth !== undefined) return truth ? yes : no;
    if (test.op === "abort") return test;
    // `x ||= made` on the second call, as in a getter of a singleton.
    if (test.key === yes.key && fallbackOf(test)?.key === no.key) return test;
    if (test.op === "not") return this.cond(argOf(test, 0), no, yes);
    if (isSwap(test))
      return this.#splitOn(test, [test, yes, no], (parts) => this.cond(...(parts as [Term, Term, Term])));
    const taken = branchUnder(test, yes, 1);
    const other = branchUnder(test, no, 2);
    if (taken.key === other.key && !(test.flags & HAS_UNKNOWN)) return taken;
    const replacesMissing = test.key === yes.key || (test.name === "==" && test.args[0]?.key === no.key);
    const shapeOf = ({ key, shape }: Term): Shape =>
      replacesMissing && (key === test.key || key === test.args[0]?.key) ? withoutMissing(shape) : shape;
    return this.make("cond", "", [test, taken, other], unionOf([shapeOf(taken), shapeOf(other)]));
  }

  and(left: Term, right: Term): Term {
    return this.cond(left, right, this.constant(false));
  }

  or(left: Term, right: Term): Term {
    return this.cond(left, this.constant(true), right);
  }

  /** True if there are none. */
  all(tests: readonly Term[]): Term {
    return tests.reduce((both, test) => this.and(both, test), this.constant(true));
  }

  builtin(name: string, args: readonly Term[]): Term {
    return this.make("builtin", name, args, BUILTINS.get(name)?.result ?? withoutMissing(args[0]?.shape ?? ANY));
  }

  list(elements: readonly Term[]): Term {
    const element = (index?: number): Shape => elements[index ?? -1]?.shape ?? unionOf(elements.map((it) => it.shape));
    return this.make("list", "", elements, { variants: [{ kind: "list", element, length: elements.length }] });
  }
}

/** A captured flag that chooses between the two operands. */
function isSwap(term: Term): boolean {
  if (term.op !== "cond" || term.sides !== BOTH) return false;
  const [test, yes, no] = partsOfCond(term);
  return test.sides === NEITHER && ((yes.sides !== BOTH && no.sides !== BOTH) || yes.mirror === no.key);
}

function branchUnder(test: Term, term: Term, branch: number): Term {
  return term.op === "cond" && argOf(term, 0).key === test.key ? argOf(term, branch) : term;
}

export function knownTruth(term: Term): boolean | undefined {
  if (term.op === "const") return Boolean(term.value);
  return isObject(term) ? true : undefined;
}

function binaryShape(name: string, left: Shape, right: Shape): Shape {
  if (RELATIONAL.has(name) || EQUALITY.has(name)) return BOOLEAN;
  if (name === "+" && (isOnly(left, "string") || isOnly(right, "string"))) return STRING;
  if (isOnly(left, "bigint") || isOnly(right, "bigint")) return BIGINT;
  const mayJoin = name === "+" && (mayBeText(left) || mayBeText(right));
  return mayJoin ? ANY : NUMBER;
}
