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
import { type Primitive, type Shape, withoutMissing } from "../ir/shape.ts";
import { CAPTURED_SLOT, DYNAMIC_STEP, HELD_STEP, PROTOTYPE_STEP } from "../ir/slots.ts";
import type { Term } from "../ir/term.ts";
import { termsOf, type Trace } from "../ir/traces.ts";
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
  readonly #subjects: readonly Subject[];
  readonly #spellings: Spellings;
  readonly #brief: boolean;

  constructor(trace: Trace, law?: Law, brief = false) {
    // An item and its copy are shown as one, with whatever was read from either.
    const items =
      law === "reflexive" ? [new Subject(new Map(trace.items.flatMap((item) => [...item.cells])))] : trace.items;
    this.#trace = { ...trace, items };
    this.#subjects = [trace.world, ...items];
    this.#spellings = new Spellings(trace);
    this.#brief = brief;
  }

  /** An item's own cells, or for a captured value everything that any item learned about it. */
  #cellsAround(owner: Subject, path: string): { cell: Cell; owner: Subject }[] {
    const owners = path.includes(ITEM_PATH) ? [owner] : this.#subjects;
    const all = owners.flatMap((subject) => [...subject.cells.values()].map((cell) => ({ cell, owner: subject })));
    return all.filter(
      ({ cell }, index) => cell.path.includes(ITEM_PATH) || all.findIndex((it) => it.cell.path === cell.path) === index,
    );
  }

  #cellSource(owner: Subject, cell: Cell): string {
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
    const around = this.#cellsAround(owner, cell.path);
    const lookups = around.filter(
      (it) => it.cell.role in LOOK_UPS && it.cell.args?.[0] instanceof Ref && it.cell.args[0].path === cell.path,
    );
    if (lookups.length > 0) return brief ? UNREAD : this.#tableSource(lookups);
    const isNoEntry = ({ pick, slot }: Cell): boolean =>
      pick.variant.kind === "literal" && pick.value === undefined && slot.endsWith(DYNAMIC_STEP);
    const children = around.filter(
      (it) =>
        it.cell.role === "field" &&
        it.cell.parent === cell.path &&
        !named.has(it.cell) &&
        (brief ? variant.kind === "list" || !isMadeUp(it.cell) : !isNoEntry(it.cell)),
    );
    const held = children.find((it) => typeof it.cell.key === "string" && it.cell.key.startsWith(HELD_STEP))?.cell;
    if (held)
      return instanceSource(
        (held.key as string).slice(HELD_STEP.length),
        held.pick.value,
        held.pick.variant.kind === "date",
      );
    if (variant.kind === "list") {
      const at = (key: string | number): (typeof children)[number] | undefined =>
        children.find((it) => it.cell.key === key);
      const indices = children.flatMap((it) => (typeof it.cell.key === "number" ? [it.cell.key + 1] : []));
      const length = Math.min(Number(at("length")?.cell.pick.value ?? variant.length ?? Math.max(0, ...indices)), 16);
      const elements = Array.from({ length }, (_unused, index) => {
        const element = at(index);
        return element ? this.#cellSource(element.owner, element.cell) : fillerSource(variant.element(index), brief);
      });
      return variant.isSet ? `new Set([${elements.join(", ")}])` : `[${elements.join(", ")}]`;
    }
    const shown =
      brief && children.length * this.#trace.items.length > MAX_FIELDS_SHOWN ? this.#telling(children) : children;
    // The items read their fields in different orders, but are easier to tell apart with the fields in one.
    const order = this.#trace.items.flatMap((item) => [...item.cells.keys()]);
    const ordered = brief
      ? shown.toSorted((one, other) => order.indexOf(one.cell.path) - order.indexOf(other.cell.path))
      : shown;
    const fields = ordered.map((it) => `${this.#keySource(it.cell)}: ${this.#cellSource(it.owner, it.cell)}`);
    return brief && fields.length === 0 ? UNREAD : `{${fields.join(", ")}}`;
  }

  /** A message shows `row[column]` as `{[column]: 1}`, where the field's name is made up. */
  #keySource(cell: Cell): string {
    const { world } = this.#trace;
    const key = this.#spellings.keys.get(cell) ?? (cell.key as string);
    const isChosen = this.#brief && cell.slot.endsWith(DYNAMIC_STEP);
    const chooser = isChosen && [...world.cells.values()].find((it) => isMadeUp(it) && it.pick.value === key);
    return chooser ? `[${this.#pathSource(world, chooser.path)}]` : keySource(key);
  }

  #telling<Entry extends { cell: Cell }>(fields: readonly Entry[]): Entry[] {
    const differs = ({ cell }: Entry): boolean =>
      cell.pick.variant.kind !== "literal" ||
      cell.pick.value == null ||
      this.#trace.items.some((item) => !isSamePick(item.cells.get(cell.path)?.pick ?? cell.pick, cell.pick));
    return fields.filter((field, index) => differs(field) || index === fields.length - 1);
  }

  #tableSource(lookups: readonly { cell: Cell; owner: Subject }[]): string {
    const entries = lookups.map(({ cell, owner }) => ({ cell, owner, key: this.#valueSource(owner, cell.args?.[1]) }));
    const role = lookups[0]?.cell.role;
    if (role === "member")
      return `new Set([${entries
        .filter((it) => it.cell.pick.value)
        .map((it) => it.key)
        .join(", ")}])`;
    if (role === "entry") {
      const present = entries.filter(
        ({ cell }) => cell.pick.variant.kind !== "literal" || cell.pick.value !== undefined,
      );
      return `new Map([${present.map((it) => `[${it.key}, ${this.#cellSource(it.owner, it.cell)}]`).join(", ")}])`;
    }
    const length = Math.max(0, ...entries.map((it) => Number(it.cell.pick.value) + 1));
    const keyAt = (index: number): string => entries.find((it) => it.cell.pick.value === index)?.key ?? '"other"';
    return `[${Array.from({ length }, (_unused, index) => keyAt(index)).join(", ")}]`;
  }

  #pathSource(owner: Subject, path: string): string {
    const cell = owner.cells.get(path) ?? this.#trace.world.cells.get(path);
    if (path === ITEM_PATH) return ITEM_NAMES[this.#trace.items.indexOf(owner)] ?? "item";
    if (!cell || cell.role === "root") return cell?.term?.detail.label ?? "value";
    if (cell.role !== "field") return this.#callSource(owner, cell);
    return (
      this.#pathSource(owner, cell.parent ?? "") +
      (typeof cell.key === "number" ? `[${String(cell.key)}]` : `.${cell.key as string}`)
    );
  }

  #valueSource(owner: Subject, value: Value): string {
    if (value instanceof Ref) return this.#pathSource(owner, value.path);
    if (value instanceof Instance) {
      const held = value.value instanceof Ref ? value.value.time : Number(value.value);
      return instanceSource(value.source, held, typeof value.value === "object");
    }
    if (value instanceof Date) return dateSource(value.getTime());
    if (Array.isArray(value)) return `[${value.map((element) => this.#valueSource(owner, element)).join(", ")}]`;
    if (value instanceof RegExp) return String(value);
    return typeof value === "symbol" ? "undefined" : primitiveSource(value);
  }

  /** Of `ranks.has(key)` and `ranks.get(key)`, which read one cell, the second says more. */
  #termOf({ term }: Cell): Term | undefined {
    if (!term || !asksMembership(term)) return term;
    return termsOf(this.#trace).find((other) => other.name === term.name && !asksMembership(other)) ?? term;
  }

  #callSource(owner: Subject, cell: Cell): string {
    const { args = [], role } = cell;
    const term = this.#termOf(cell);
    const label = term?.detail.label ?? "";
    const [first = "", ...rest] = args.map((arg) => this.#valueSource(owner, arg));
    if (role === "rank") return `the rank of ${first} in ${label}`;
    // Outside a message, the value is what the look-up finds.
    const method = (this.#brief ? undefined : LOOK_UPS[role]) ?? term?.detail.method;
    if (method !== undefined && role in LOOK_UPS)
      return `${args[0] instanceof Ref ? first : label}.${method}(${rest.join(", ")})`;
    if (method !== undefined) return `${label}.${method}(…) for ${[first, ...rest].join(", ")}`;
    if (label.startsWith("instanceof ")) return `${first} ${label}`;
    if (term?.detail.isGetter) return `${first}.${label}`;
    return term?.detail.isMethod ? `${first}.${label}(${rest.join(", ")})` : `${label}(${[first, ...rest].join(", ")})`;
  }

  item(index: number): string {
    const item = this.#trace.items[index];
    const root = item?.cells.get(ITEM_PATH);
    return item && root ? this.#cellSource(item, root) : this.#brief ? UNREAD : "{}";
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
    return {
      cell,
      term: this.#termOf(cell),
      name: this.#pathSource(item, cell.path),
      source: this.#cellSource(item, cell),
    };
  }

  given(): NamedValue[] {
    const seen = new Map<Primitive, string>();
    const values = this.#subjects.flatMap((owner) =>
      [...owner.cells.values()].flatMap((cell): NamedValue[] => {
        if (cell.role === "identity") {
          const name = this.#pathSource(owner, cell.parent ?? "");
          const same = seen.get(cell.pick.value);
          seen.set(cell.pick.value, same ?? name);
          if (same === undefined) return [];
          return [
            this.#trace.world.cells.has(`${cell.parent ?? ""} identity`) || !/^[abc]\b/.test(same)
              ? { name: same, source: name }
              : { name, source: same },
          ];
        }
        if (this.#spellings.named.has(cell) || (this.#brief && cell.role === "root" && isMadeUp(cell))) return [];
        const isOwnTable = !this.#brief && cell.role in LOOK_UPS && cell.args?.[0] instanceof Ref;
        if (cell.role === "field" || cell.role === "kind" || cell.path === ITEM_PATH || isOwnTable) return [];
        const source = this.#cellSource(owner, cell);
        return source === "{}" || source === UNREAD ? [] : [{ name: this.#pathSource(owner, cell.path), source }];
      }),
    );
    return values.filter(({ name }, index) => values.findLastIndex((value) => value.name === name) === index);
  }
}

export function outcomeSource(outcome: Outcome): string {
  if (outcome instanceof Stop) return "a TypeError";
  if (outcome === PROMISE) return "a promise";
  return typeof outcome === "symbol"
    ? "undefined"
    : typeof outcome === "object" && outcome
      ? "an object"
      : primitiveSource(outcome);
}

export function witnessOf(trace: Trace, law?: Law, sorts?: readonly [Sorted, Sorted]): Witness {
  const writer = new WitnessWriter(trace, law);
  const isOneItem = law === "reflexive";
  const nameOf = (index: number): string => (isOneItem ? "a" : (ITEM_NAMES[index] ?? "a"));
  const named = ({ before, after }: Sorted): SortRun => ({ before: before.map(nameOf), after: after.map(nameOf) });
  return {
    ...(law && { law }),
    ...(sorts && { sorts: [named(sorts[0]), named(sorts[1])] }),
    items: trace.items
      .slice(0, isOneItem ? 1 : undefined)
      .map((_item, index) => ({ name: nameOf(index), source: writer.item(index) })),
    given: writer.given(),
    calls: trace.runs.map(({ pair, outcome }) => ({
      call: `compare(${pair.map(nameOf).join(", ")})`,
      result: outcomeSource(outcome),
    })),
  };
}
