// Reads a comparator's inputs, giving each a value when it is first needed.
import { isUntypedList } from "../../evidence/values/possible-values.ts";
import {
  ABSENT,
  type Cell,
  type CellAddress,
  cellAt,
  type Domain,
  domainOf,
  Instance,
  ITEM_PATH,
  type Pick,
  Ref,
  REJECTED,
  Stop,
  type Subject,
  type Value,
} from "../../ir/scenes.ts";
import { ANY, type Kind, type Shape } from "../../ir/shape.ts";
import { childSlot, DYNAMIC_STEP, ELEMENT_STEP, ITEM_SLOT } from "../../ir/slots.ts";
import type { Term } from "../../ir/term.ts";
import type { Domains } from "../values/domains.ts";

/** Picks a value for a cell that is read for the first time. */
export type Chooser = (owner: Subject, address: CellAddress, domain: Domain) => Pick;

const OBJECT_AS_KEY = new Stop("unknown", "an object is used as a key");
const ITEM_IDENTITIES = domainOf([0, 1, 2, 3]);
const FIELD_IDENTITIES = domainOf([0, 1, 2]);
const FIRST_CAPTURED_IDENTITY = 2;

function pathOfValue(value: Value): string {
  if (value instanceof Ref) return value.variant.kind === "date" ? `date ${String(value.time)}` : value.path;
  if (value instanceof Instance) return `${value.source} ${pathOfValue(value.value)}`;
  if (Array.isArray(value)) return `[${value.map(pathOfValue).join()}]`;
  if (value instanceof Date) return `date ${String(value.getTime())}`;
  if (value === ABSENT) throw REJECTED;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Reads the comparator's inputs, filling each cell when it is first needed. */
export class Inputs {
  readonly world: Subject;
  /** Told of every read, when a witness is being worked out. */
  onRead: ((owner: Subject, cell: Cell) => void) | undefined;
  onFailedRead: ((read: Term) => void) | undefined;
  readonly #domains: Domains;
  readonly #choose: Chooser;

  constructor(domains: Domains, world: Subject, choose: Chooser) {
    this.#domains = domains;
    this.world = world;
    this.#choose = choose;
  }

  #cell(owner: Subject, address: CellAddress, domain: () => Domain): Cell {
    let cell = owner.cells.get(address.path);
    const holder = !cell && this.world.cells.has(address.path) ? this.world : owner;
    cell ??= holder.cells.get(address.path);
    if (!cell) {
      const values = domain();
      cell = cellAt(address, values, this.#choose(holder, address, values));
      holder.cells.set(address.path, cell);
    }
    this.onRead?.(holder, cell);
    return cell;
  }

  #read(owner: Subject, address: CellAddress, declared: Shape, via?: Term): Value {
    const { slot } = address;
    const chooseKind = (kinds: readonly Kind[]): Kind =>
      this.#cell(this.world, { path: `kind of ${slot}`, slot, role: "kind" }, () => domainOf(kinds)).pick.value as Kind;
    const cell = this.#cell(owner, address, () =>
      this.#domains.forInput(via ?? address.term, slot, declared, owner === this.world, chooseKind),
    );
    return cell.pick.variant.kind === "literal" ? cell.pick.value : new Ref(owner, cell);
  }

  item(owner: Subject, term: Term): Value {
    return this.#read(owner, { path: ITEM_PATH, slot: ITEM_SLOT, role: "root" }, term.shape);
  }

  outer(term: Term): Value {
    return this.#read(this.world, { path: term.name, slot: term.name, role: "root", term }, term.shape);
  }

  /** `owner` keeps the answer: the item that the arguments come from, or the world. */
  answer(owner: Subject, term: Term, args: readonly Value[]): Value {
    const path = `${term.name.slice(0, term.name.indexOf(":"))}(${args.map(pathOfValue).join()})`;
    const role = term.detail.role ?? "answer";
    const parent = role === "index" ? pathOfValue(args[0]) : path.slice(0, path.indexOf("("));
    return this.#read(owner, { path, slot: term.name, role, parent, term, args }, term.shape);
  }

  #fieldAt({ path: parent, slot: holderSlot, variant: holder }: Ref, key: string | number, step: string): CellAddress {
    const [path, slot] = [`${parent}.${String(key)}`, childSlot(holderSlot, step)];
    return { path, slot, role: "field", parent, key, holder };
  }

  length(list: Ref): number {
    const fixed = list.variant.kind === "list" ? list.variant.length : undefined;
    const domain = (): Domain =>
      fixed === undefined ? this.#domains.lengths(list.slot) : { ...domainOf([fixed]), isComplete: true };
    return Number(this.#cell(list.owner, this.#fieldAt(list, "length", "length"), domain).pick.value);
  }

  elements(list: Ref): Value[] {
    const step = (index: number): string =>
      list.variant.kind === "list" && list.variant.length !== undefined ? String(index) : ELEMENT_STEP;
    const elements = Array.from({ length: this.length(list) }, (_unused, index) =>
      this.#element(list.owner, list, index, step(index)),
    );
    const isSet = list.variant.kind === "list" && list.variant.isSet;
    if (isSet && new Set(elements).size < elements.length) throw REJECTED;
    return elements;
  }

  #element(owner: Subject, list: Ref, index: number, step: string): Value {
    const shape = list.variant.kind === "list" ? list.variant.element(index) : ANY;
    return this.#read(owner, this.#fieldAt(list, index, step), shape);
  }

  /** `asker` is the item that the key comes from, if it comes from one. */
  member(holder: Ref, key: Value, term: Term, asker: Subject | undefined): Value {
    if (typeof key === "object" && key !== null) throw OBJECT_AS_KEY;
    if (key === ABSENT) throw REJECTED;
    const { variant } = holder;
    const isTable = holder.owner === this.world && asker !== undefined;
    const owner = isTable ? asker : holder.owner;
    if (variant.kind === "list") {
      if (term.name === "length") return this.length(holder);
      if (typeof key === "number") {
        const isInRange = isTable || (Number.isInteger(key) && key >= 0 && key < this.length(holder));
        if (isInRange && term.detail.isPositional)
          return this.#read(owner, this.#fieldAt(holder, key, term.name), term.shape, term);
        return isInRange ? this.#element(owner, holder, key, term.name) : ABSENT;
      }
    }
    const name = String(key);
    const declared = variant.kind === "object" ? (variant.field(name) ?? variant.entry()) : undefined;
    const isUntyped = variant.kind === "object" && !variant.type;
    const isOnOtherVariant = !declared && !isUntyped && !term.detail.undeclared;
    if (isOnOtherVariant) return ABSENT;
    const step = isTable && term.name !== ELEMENT_STEP ? DYNAMIC_STEP : term.name;
    return this.#read(owner, this.#fieldAt(holder, name, step), declared ?? term.shape, term);
  }

  /** `===` on objects. Whether two references are one object is picked like any other input. */
  isSameObject(one: Ref, other: Ref): boolean {
    if (one.path === other.path && (one.owner === other.owner || !one.path.includes(ITEM_PATH))) return true;
    if (this.#mayBeSameText(one, other)) return true;
    if (one.variant.kind !== other.variant.kind || (one.path === ITEM_PATH && other.path === ITEM_PATH)) return false;
    return this.#identity(one) === this.#identity(other);
  }

  /** An untyped value that is indexed may be a string, and then `===` compares what it holds. */
  #mayBeSameText(one: Ref, other: Ref): boolean {
    if (!isUntypedList(one.variant) || !isUntypedList(other.variant)) return false;
    const [mine, theirs] = [this.elements(one), this.elements(other)];
    return mine.length === theirs.length && mine.every((element, index) => element === theirs[index]);
  }

  #identity({ owner, path, slot }: Ref): unknown {
    const domain = (): Domain => {
      if (owner !== this.world) return path === ITEM_PATH ? ITEM_IDENTITIES : FIELD_IDENTITIES;
      const earlier = [...owner.cells.values()].filter((cell) => cell.role === "identity").length;
      return domainOf([FIRST_CAPTURED_IDENTITY - earlier]);
    };
    return this.#cell(owner, { path: `${path} identity`, slot, role: "identity", parent: path }, domain).pick.value;
  }
}
