// What one path through a set's insert knows of its values, and what its tests show of the comparisons.
import type { OrderSource } from "./set-code.ts";

export const UNKNOWN: unique symbol = Symbol("unknown");
/** The index or the node that a search found: present, and not negative. */
export const FOUND: unique symbol = Symbol("found");
/** The method's first argument. */
export const ITEM: unique symbol = Symbol("item");
/** Another argument, or something worked out from one. */
export const PART: unique symbol = Symbol("part");

/** `undefined` also stands for `null`. */
type Constant = number | boolean | string | undefined;

/** What a comparison gave. Each test of it leaves fewer signs. */
interface Result {
  readonly order: OrderSource;
  signs: readonly number[];
}

/** A new object or array. */
interface Made {
  readonly fields: ReadonlyMap<string | undefined, Value>;
  readonly holdsItem: boolean;
  readonly isInstance: boolean;
}

export type Value = Constant | Result | Made | typeof UNKNOWN | typeof FOUND | typeof ITEM | typeof PART;

export const isConstant = (value: Value): value is Constant => typeof value !== "object" && typeof value !== "symbol";
export const isResult = (value: Value): value is Result => typeof value === "object" && "signs" in value;
export const isMade = (value: Value): value is Made => typeof value === "object" && "fields" in value;
export const isNegative = (value: Value): boolean => typeof value === "number" && value < 0;
export const wrapsItem = (value: Value): value is Made => isMade(value) && value.holdsItem;
export const carriesItem = (value: Value): boolean => value === ITEM || value === PART || wrapsItem(value);

export function partOf(holder: Value, name: string | undefined): Value {
  if (!isMade(holder)) return carriesItem(holder) ? PART : UNKNOWN;
  if (name !== undefined && holder.fields.has(name)) return holder.fields.get(name);
  return holder.holdsItem ? ITEM : UNKNOWN;
}

export type Relation = (left: number, right: number) => boolean;

export const equal: Relation = (left, right) => left === right;

export const RELATIONS: Readonly<Partial<Record<string, Relation>>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "==": equal,
  "===": equal,
  "!=": (left, right) => left !== right,
  "!==": (left, right) => left !== right,
};

/** Answers the tests on one path, in keeping with its earlier answers. */
export class Tests {
  /** The order that is known to have given a tie. */
  tiedBy: OrderSource | undefined;
  /** The functions that were used as an order is, and not as an `equals`. */
  readonly orders: OrderSource[] = [];
  /** Some test told "before" from "after". */
  readsDirection = false;
  /** Decides a test that may go either way. */
  readonly #choose: () => boolean;
  /** What the last call of a less-than function ruled out: that the item goes before (-1) or after (1) an entry. */
  #ruledOut = 0;

  constructor(choose: () => boolean) {
    this.#choose = choose;
  }

  /** What is kept or returned after a tie is taken to be the entry that tied, or its place. */
  kept(value: Value): Value {
    return this.tiedBy && value === UNKNOWN ? FOUND : value;
  }

  /** After a tie, the code that follows compares the same two keys again. */
  compare(order: OrderSource): Value {
    return this.tiedBy ? 0 : { order, signs: [-1, 0, 1] };
  }

  /** Whether the item goes before (-1) or after (1) an entry. A no to one and then the other is a tie. */
  goes(side: -1 | 1, order: OrderSource): boolean {
    if (this.tiedBy) return false;
    const answer = this.#choose();
    if (!answer && this.#ruledOut === -side) this.tie({ ...order, isLessThan: true });
    this.#ruledOut = answer ? 0 : side;
    return answer;
  }

  /** For a tie that is met without a test of a number. */
  tie(order: OrderSource): void {
    this.tiedBy = order;
    this.orders.push(order);
    this.readsDirection = true;
  }

  isTrue(value: Value): boolean {
    if (isConstant(value)) return Boolean(value);
    if (isResult(value)) return this.#narrow(value, (sign) => sign !== 0);
    return value === FOUND || isMade(value) || this.#choose();
  }

  relate(holds: Relation, left: Value, right: Value): boolean {
    if (!isConstant(right)) return isConstant(left) ? this.relate((a, b) => holds(b, a), right, left) : this.#choose();
    // NaN equals nothing, just as `null` equals no number and no node.
    const bound = typeof right === "number" ? right : Number.NaN;
    if (typeof left === "number") return holds(left, bound);
    if (isConstant(left) || isMade(left)) return holds(0, left === right ? 0 : Number.NaN);
    if (isResult(left)) {
      if (typeof right === "number") this.orders.push(left.order);
      this.readsDirection ||= holds(-1, bound) !== holds(1, bound);
      return Object.is(bound, Math.sign(bound)) ? this.#narrow(left, (sign) => holds(sign, bound)) : this.#choose();
    }
    const isDecided =
      left === FOUND && typeof right !== "boolean" && !(bound > 0) && holds(0, bound) === holds(1, bound);
    return isDecided ? holds(0, bound) : this.#choose();
  }

  #narrow(result: Result, holds: (sign: number) => boolean): boolean {
    const answer = result.signs.every(holds) || (result.signs.some(holds) && this.#choose());
    result.signs = result.signs.filter((sign) => holds(sign) === answer);
    if (result.signs.every((sign) => sign === 0)) this.tiedBy ??= result.order;
    return answer;
  }
}
