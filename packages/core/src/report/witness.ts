// Writes the items that show a fault as JavaScript.
import { asksMembership } from "../ir/operators.ts";
import {
  type Cell,
  Instance,
  isMissingPick,
  isSamePick,
  ITEM_PATH,
  type Outcome,
  PROMISE,
  Ref,
  Stop,
  Subject,
  type Value,
} from "../ir/scenes.ts";
import { type ListVariant, type Primitive, type Shape, withoutMissing } from "../ir/shape.ts";
import { CAPTURED_SLOT, DYNAMIC_STEP, HELD_STEP, PROTOTYPE_STEP } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { cellsOf, termsOf, type Trace } from "../ir/traces.ts";
import { getOrAdd } from "../memo.ts";
import type { Law, NamedValue, SortRun, Witness } from "../results.ts";
import { isoText } from "../search/values/samples.ts";
import type { Sorted } from "./short-sort.ts";
import { Spellings } from "./spellings.ts";

export const ITEM_NAMES = ["a", "b", "c"] as const;
/** The look-ups in a captured table, and the method that makes each. */
const LOOK_UPS: Partial<Record<Cell["role"], string>> = { entry: "get", member: "has", index: "indexOf" };
/** With more fields than this in all its items, a message leaves out those on which all items agree. */
const MAX_FIELDS_SHOWN = 6;
/** In a message, an object of which no field was read. */
export const UNREAD = "an object";

/** A captured value that the search made up, since any would do. It tells the reader nothing. */
const isMadeUp = ({ slot, pick: { variant, value } }: Cell): boolean =>
  slot.startsWith(CAPTURED_SLOT) &&
  !slot.includes(DYNAMIC_STEP) &&
  variant.kind === "literal" &&
  (value === 1 || (typeof value === "string" && /^([a-d]|key)$/.test(value)));

const isUndefined = ({ pick }: Cell): boolean => pick.variant.kind === "literal" && pick.value === undefined;

const tableAskedBy = ({ role, args }: Cell): Ref | undefined =>
  role in LOOK_UPS && args?.[0] instanceof Ref ? args[0] : undefined;

const listOf = (elements: readonly string[]): string => `[${elements.join(", ")}]`;

export function primitiveSource(value: Primitive): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${String(value)}n` : String(value === 0 ? 0 : value);
}

const dateSource = (time: number): string => `new Date(${Number.isNaN(time) ? "NaN" : JSON.stringify(isoText(time))})`;

/** A library's object, from its source with `$` for the date or number. */
function instanceSource(source: string, value: Primitive, isDate: boolean): string {
  const time = Number(value);
  const text = isDate && !Number.isNaN(time) ? new Date(time).toISOString().replace(".000", "") : "n/a";
  const shown = isDate
    ? JSON.stringify(source.includes("$local") ? text.replace("Z", "") : text)
    : primitiveSource(value);
  return source.replace(/\$(local)?/, shown);
}

const keySource = (key: string): string =>
  /^(#?[\p{ID_Start}$_][\p{ID_Continue}$]*|\d+)$/u.test(key) ? key : JSON.stringify(key);

/** For an element that no call read. */
function fillerSource(shape: Shape, brief: boolean): string {
  const [variant] = withoutMissing(shape).variants;
  if (variant?.kind === "literal") return primitiveSource(variant.value);
  const fillers = {
    string: '"a"',
    number: "1",
    any: "1",
    bigint: "1n",
    date: dateSource(0),
    list: "[]",
    object: brief ? UNREAD : "{}",
  };
  return fillers[variant?.kind ?? "any"];
}

/** Writes the cells of a trace as JavaScript values, or `brief` for a message, which need not be runnable. */
export class WitnessWriter {
  readonly #trace: Trace;
  /** Each cell belongs to one item, or to the captured values. */
  readonly #owners = new Map<Cell, Subject>();
  readonly #spellings: Spellings;
  readonly #brief: boolean;

  constructor(trace: Trace, law?: Law, brief = false) {
    // An item and its copy are shown as one, with whatever was read from either.
    const items =
      law === "reflexive" ? [new Subject(new Map(trace.items.flatMap((item) => [...item.cells])))] : trace.items;
    this.#trace = { ...trace, items };
    for (const owner of [trace.world, ...items]) for (const cell of owner.cells.values()) this.#owners.set(cell, owner);
    this.#spellings = new Spellings(trace);
    this.#brief = brief;
  }

  /** An item's own cells, or for a captured value everything that any item learned about it. */
  #cellsAround(holder: Cell): Cell[] {
    const own = holder.path.includes(ITEM_PATH) ? this.#owners.get(holder) : undefined;
    const all = [...(own?.cells.values() ?? this.#owners.keys())];
    return all.filter((cell) => cell.path.includes(ITEM_PATH) || all.find(({ path }) => path === cell.path) === cell);
  }

  #cellSource(cell: Cell): string {
    const { variant, value } = cell.pick;
    const { values, phrases, named } = this.#spellings;
    const brief = this.#brief;
    const spelled = values.get(cell) ?? (brief ? phrases.get(cell) : undefined);
    if (spelled !== undefined) return spelled;
    const asker = brief ? this.#termOf(cell) : undefined;
    if (asker && asksMembership(asker))
      return String(cell.role === "index" ? value !== -1 : cell.role === "entry" ? !isMissingPick(cell.pick) : value);
    if (cell.key === PROTOTYPE_STEP) return String(value);
    if (variant.kind === "literal") return primitiveSource(value);
    if (variant.kind === "date") return dateSource(Number(value));
    const around = this.#cellsAround(cell);
    const lookUps = around.filter((it) => tableAskedBy(it)?.path === cell.path);
    if (lookUps.length > 0) return brief ? UNREAD : this.#tableSource(lookUps);
    const isShown = (part: Cell): boolean =>
      brief ? variant.kind === "list" || !isMadeUp(part) : !(isUndefined(part) && part.slot.endsWith(DYNAMIC_STEP));
    const parts = around.filter(
      (it) => it.role === "field" && it.parent === cell.path && !named.has(it) && isShown(it),
    );
    for (const { key, pick } of parts) {
      if (typeof key === "string" && key.startsWith(HELD_STEP))
        return instanceSource(key.slice(HELD_STEP.length), pick.value, pick.variant.kind === "date");
    }
    return variant.kind === "list" ? this.#listSource(variant, parts) : this.#objectSource(parts);
  }

  #listSource(variant: ListVariant, parts: readonly Cell[]): string {
    const at = (key: string | number): Cell | undefined => parts.find((it) => it.key === key);
    const indices = parts.flatMap(({ key }) => (typeof key === "number" ? [key + 1] : []));
    const length = Math.min(Number(at("length")?.pick.value ?? variant.length ?? Math.max(0, ...indices)), 16);
    const elements = Array.from({ length }, (_unused, index) => {
      const element = at(index);
      return element ? this.#cellSource(element) : fillerSource(variant.element(index), this.#brief);
    });
    return variant.isSet ? `new Set(${listOf(elements)})` : listOf(elements);
  }

  #objectSource(parts: readonly Cell[]): string {
    const shown = this.#brief ? this.#telling(parts) : parts;
    const fields = shown.map((field) => `${this.#keySource(field)}: ${this.#cellSource(field)}`);
    return this.#brief && fields.length === 0 ? UNREAD : `{${fields.join(", ")}}`;
  }

  /** A message shows `row[column]` as `{[column]: 1}`, where the field's name is made up. */
  #keySource(cell: Cell): string {
    const { world } = this.#trace;
    const key = this.#spellings.keys.get(cell) ?? (cell.key as string);
    const isChosen = this.#brief && cell.slot.endsWith(DYNAMIC_STEP);
    const chooser = isChosen && [...world.cells.values()].find((it) => isMadeUp(it) && it.pick.value === key);
    return chooser ? `[${this.#pathSource(world, chooser.path)}]` : keySource(key);
  }

  #telling(fields: readonly Cell[]): Cell[] {
    const { items } = this.#trace;
    const differs = ({ pick, path }: Cell): boolean =>
      pick.variant.kind !== "literal" ||
      pick.value == null ||
      items.some(({ cells }) => !isSamePick(cells.get(path)?.pick ?? pick, pick));
    const areFew = fields.length * items.length <= MAX_FIELDS_SHOWN;
    // The items read their fields in different orders, but are easier to tell apart with the fields in one.
    const order = cellsOf(this.#trace).map(({ path }) => path);
    return fields
      .filter((field) => areFew || differs(field) || field === fields.at(-1))
      .sort((one, other) => order.indexOf(one.path) - order.indexOf(other.path));
  }

  #tableSource(lookUps: readonly Cell[]): string {
    const keyOf = (cell: Cell | undefined): string => (cell ? (this.#argumentsOf(cell)[1] ?? "undefined") : '"other"');
    const entryOf = (cell: Cell): string => listOf([keyOf(cell), this.#cellSource(cell)]);
    const role = lookUps[0]?.role;
    if (role === "member") return `new Set(${listOf(lookUps.filter(({ pick }) => pick.value).map(keyOf))})`;
    if (role === "entry") return `new Map(${listOf(lookUps.filter((it) => !isUndefined(it)).map(entryOf))})`;
    const length = Math.max(0, ...lookUps.map(({ pick }) => Number(pick.value) + 1));
    return listOf(Array.from({ length }, (_unused, index) => keyOf(lookUps.find(({ pick }) => pick.value === index))));
  }

  #argumentsOf(cell: Cell): string[] {
    return cell.args?.map((arg) => this.#valueSource(this.#owners.get(cell) ?? this.#trace.world, arg)) ?? [];
  }

  #pathSource(owner: Subject, path: string): string {
    const cell = owner.cells.get(path) ?? this.#trace.world.cells.get(path);
    if (path === ITEM_PATH) return ITEM_NAMES[this.#trace.items.indexOf(owner)] ?? "item";
    if (!cell || cell.role === "root") return cell?.term?.detail.label ?? "value";
    if (cell.role !== "field") return this.#callSource(cell);
    const step = typeof cell.key === "number" ? `[${String(cell.key)}]` : `.${cell.key as string}`;
    return this.#pathSource(owner, cell.parent ?? "") + step;
  }

  #valueSource(owner: Subject, value: Value): string {
    if (value instanceof Ref) return this.#pathSource(owner, value.path);
    if (value instanceof Instance) {
      const held = value.value instanceof Ref ? value.value.time : Number(value.value);
      return instanceSource(value.source, held, typeof value.value === "object");
    }
    if (value instanceof Date) return dateSource(value.getTime());
    if (Array.isArray(value)) return listOf(value.map((element) => this.#valueSource(owner, element)));
    if (value instanceof RegExp) return String(value);
    return typeof value === "symbol" ? "undefined" : primitiveSource(value);
  }

  /** Of `ranks.has(key)` and `ranks.get(key)`, which read one cell, the second says more. */
  #termOf({ term }: Cell): Term | undefined {
    if (!term || !asksMembership(term)) return term;
    return termsOf(this.#trace).find((other) => other.name === term.name && !asksMembership(other)) ?? term;
  }

  #callSource(cell: Cell): string {
    const { role } = cell;
    const term = this.#termOf(cell);
    const label = term?.detail.label ?? "";
    const [first = "", ...rest] = this.#argumentsOf(cell);
    if (role === "rank") return `the rank of ${first} in ${label}`;
    // Outside a message, the value is what the look-up finds.
    const method = (this.#brief ? undefined : LOOK_UPS[role]) ?? term?.detail.method;
    if (method !== undefined && role in LOOK_UPS)
      return `${tableAskedBy(cell) ? first : label}.${method}(${rest.join(", ")})`;
    if (method !== undefined) return `${label}.${method}(…) for ${[first, ...rest].join(", ")}`;
    if (label.startsWith("instanceof ")) return `${first} ${label}`;
    if (term?.detail.isGetter) return `${first}.${label}`;
    return term?.detail.isMethod ? `${first}.${label}(${rest.join(", ")})` : `${label}(${[first, ...rest].join(", ")})`;
  }

  items(): string[] {
    const roots = this.#trace.items.map(({ cells }) => cells.get(ITEM_PATH));
    return roots.map((root) => (root ? this.#cellSource(root) : this.#objectSource([])));
  }

  /** The one answer for this item, if the item itself is only the key that it was looked up by. */
  answerFor(index: number): { cell: Cell; term: Term | undefined; name: string; source: string } | undefined {
    const item = this.#trace.items[index];
    const cells = [...(item?.cells.values() ?? [])];
    const [cell, other] = cells.filter(({ args }) => args?.length);
    if (!item || !cell || other) return undefined;
    const isShown = ({ path, role, pick }: Cell): boolean =>
      path.startsWith(ITEM_PATH) && (role === "root" || role === "field") && pick.variant.kind !== "object";
    const isKey = ({ pick }: Cell): boolean => pick.variant.kind === "list" || cell.args?.includes(pick.value) === true;
    if (!cells.filter(isShown).every(isKey)) return undefined;
    return { cell, term: this.#termOf(cell), name: this.#pathSource(item, cell.path), source: this.#cellSource(cell) };
  }

  given(): NamedValue[] {
    const seen = new Map<Primitive, string>();
    const values = [...this.#owners].flatMap(([cell, owner]): NamedValue | [] => {
      const { role, path, parent = "", pick } = cell;
      if (role === "identity") {
        const name = this.#pathSource(owner, parent);
        const same = getOrAdd(seen, pick.value, () => name);
        if (same === name) return [];
        const isCaptured = this.#trace.world.cells.has(path) || !/^[abc]\b/.test(same);
        return isCaptured ? { name: same, source: name } : { name, source: same };
      }
      if (role === "field" || role === "kind" || path === ITEM_PATH || this.#spellings.named.has(cell)) return [];
      if (this.#brief ? role === "root" && isMadeUp(cell) : tableAskedBy(cell)) return [];
      const source = this.#cellSource(cell);
      return source === "{}" || source === UNREAD ? [] : { name: this.#pathSource(owner, path), source };
    });
    return values.filter(({ name }, index) => values.findLastIndex((value) => value.name === name) === index);
  }
}

export function outcomeSource(outcome: Outcome): string {
  if (outcome instanceof Stop) return "a TypeError";
  if (outcome === PROMISE) return "a promise";
  if (typeof outcome === "symbol") return "undefined";
  return typeof outcome === "object" && outcome ? UNREAD : primitiveSource(outcome);
}

export function witnessOf(trace: Trace, law?: Law, sorts?: readonly [Sorted, Sorted]): Witness {
  const writer = new WitnessWriter(trace, law);
  const nameOf = (index: number): string => (law === "reflexive" ? "a" : (ITEM_NAMES[index] ?? "a"));
  const named = ({ before, after }: Sorted): SortRun => ({ before: before.map(nameOf), after: after.map(nameOf) });
  return {
    ...(law && { law }),
    ...(sorts && { sorts: [named(sorts[0]), named(sorts[1])] }),
    items: writer.items().map((source, index) => ({ name: nameOf(index), source })),
    given: writer.given(),
    calls: trace.runs.map(({ pair, outcome }) => ({
      call: `compare(${pair.map(nameOf).join(", ")})`,
      result: outcomeSource(outcome),
    })),
  };
}
