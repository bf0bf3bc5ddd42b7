// An example item, filled in field by field as a comparator reads it.
import type { Variant } from "../shape.ts";
import type { Slot } from "../slots.ts";
import type { OpaqueRole, Term } from "../term.ts";
import type { Domain, Pick } from "./picks.ts";

/** Starts the path of everything inside an item. A path without it is a fact that holds for the whole sort. */
export const ITEM_PATH = "\u0000";

export interface CellAddress {
  readonly path: string;
  readonly slot: Slot;
  /** `identity`: which object a reference points to. `kind`: the type that an untyped slot has in this sort. */
  readonly role: "root" | "field" | "identity" | "kind" | OpaqueRole;
  /** The path of the object, list or table that holds it. */
  readonly parent?: string | undefined;
  readonly key?: Value;
  /** For a field, the type of its object. */
  readonly holder?: Variant | undefined;
  /** The captured value or opaque call that reads it. */
  readonly term?: Term | undefined;
  readonly args?: readonly Value[] | undefined;
}

/** One input and the value that was picked for it, at the moment it was first read. */
export interface Cell extends CellAddress {
  readonly pick: Pick;
  readonly domain: Domain;
}

/** Every cell gets the same fields in the same order, which keeps the search's hot loop fast. */
export function cellAt(
  { path, slot, role, parent, key, holder, term, args }: CellAddress,
  domain: Domain,
  pick: Pick,
): Cell {
  return { path, slot, role, parent, key, holder, term, args, domain, pick };
}

/** An item, or the captured values of one sort. */
export class Subject {
  readonly cells: Map<string, Cell>;
  /** Values of the terms that depend on it alone, by `Instruction.memoIndex`. */
  memo: Remembered[] = [];

  constructor(cells = new Map<string, Cell>()) {
    this.cells = cells;
  }

  /** Another object with the same contents, now and as more is read. */
  copy(): Subject {
    return this.#passMemoTo(new Subject(this.cells));
  }

  /** One that agrees with this on all that has been read so far, and has this further cell. */
  fork(cell: Cell): Subject {
    return this.#passMemoTo(new Subject(new Map(this.cells).set(cell.path, cell)));
  }

  #passMemoTo(heir: Subject): Subject {
    const moved = (value: Value): Value => {
      if (value instanceof Ref) return value.owner === this ? new Ref(heir, value.cell) : value;
      if (value instanceof Instance) return new Instance(value.source, moved(value.value));
      return Array.isArray(value) ? value.map(moved) : value;
    };
    const memo = (heir.memo = this.memo.slice());
    for (let index = 0; index < memo.length; index++) {
      const value = memo[index];
      if (typeof value === "object" && !(value instanceof Stop)) memo[index] = moved(value);
    }
    return heir;
  }
}

/** An object, list or date whose contents live in cells. */
export class Ref {
  readonly owner: Subject;
  readonly cell: Cell;
  readonly path: string;
  readonly slot: Slot;
  readonly variant: Variant;
  /** For a date. */
  readonly time: number;

  constructor(owner: Subject, cell: Cell) {
    const { path, slot, pick } = cell;
    this.owner = owner;
    this.cell = cell;
    this.path = path;
    this.slot = slot;
    this.variant = pick.variant;
    this.time = Number(pick.value);
  }
}

/** A library's object that the comparator made. */
export class Instance {
  /** With `$` for the value. */
  readonly source: string;
  readonly value: Value;

  constructor(source: string, value: Value) {
    this.source = source;
    this.value = value;
  }
}

/** An `undefined` from a failed lookup that the code does not expect. It can be tested, but not used. */
export const ABSENT: unique symbol = Symbol("absent");
export const PROMISE: unique symbol = Symbol("promise");

export type Value =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | typeof ABSENT
  | typeof PROMISE
  | Ref
  | Instance
  | Date
  | RegExp
  | Value[];

/** `rejected`: the items are not ones that the code expects. `crash`: the comparator throws a TypeError on them. */
export type StopKind = "rejected" | "cut" | "unknown" | "crash";

/** Ends the evaluation of one pair. */
export class Stop extends Error {
  readonly kind: StopKind;
  readonly term: Term | undefined;

  constructor(kind: StopKind, message = "", term?: Term) {
    super(message);
    this.kind = kind;
    this.term = term;
  }
}

const stops = new WeakMap<Term, Stop>();

/** Made once for each term, since it is thrown for many pairs and an error is slow to make. */
export function stopAt(term: Term, kind: StopKind, message?: string): Stop {
  let stop = stops.get(term);
  if (!stop) stops.set(term, (stop = new Stop(kind, message, term)));
  return stop;
}

export const REJECTED = new Stop("rejected");
export const CUT = new Stop("cut");
export const UNMODELLED = new Stop("unknown", "an operation on these values is not modelled");

export type Outcome = Value | Stop;

export const NOT_YET: unique symbol = Symbol("not evaluated yet");
type Remembered = Outcome | typeof NOT_YET;

export function isTruthy(value: Value): boolean {
  return value !== ABSENT && Boolean(value);
}
