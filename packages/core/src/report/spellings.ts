// Gives a witness's values the look of the program's own, where that changes no call's result.
import type ts from "typescript";
import { isTextName } from "../evidence/values/names.ts";
import { comparedKey, isComparison, isEquality } from "../ir/operators.ts";
import { type Cell, isMissingPick } from "../ir/scenes.ts";
import { kindOf, mayBe, type Primitive } from "../ir/shape.ts";
import { DYNAMIC_STEP, slotsDenoted } from "../ir/slots.ts";
import { argOf, NEITHER, type Term } from "../ir/term.ts";
import { allCellsOf, groupsOf, termsOf, type Trace } from "../ir/traces.ts";
import { withoutAssumptions } from "../ir/walk.ts";
import { letter } from "../search/values/samples.ts";

const CONSTANT_NAME = /^[A-Z][\w$]*(\.[\w$]+)*$/;

const isBinaryNode = (node: ts.Node): node is ts.BinaryExpression => "operatorToken" in node;

export class Spellings {
  /** JavaScript for a cell's value. */
  readonly values = new Map<Cell, string>();
  /** Words for a value, which suit a message but cannot be run. */
  readonly phrases = new Map<Cell, string>();
  readonly keys = new Map<Cell, string>();
  /** Captured cells that are shown by their name wherever their value occurs. */
  readonly named = new Set<Cell>();
  readonly #trace: Trace;
  readonly #cells: readonly Cell[];

  constructor(trace: Trace) {
    this.#trace = trace;
    this.#cells = allCellsOf(trace);
    const terms = termsOf(trace);
    for (const term of terms) if (isEquality(term)) this.#nameConstant(term);
    this.#useText(terms);
    this.#useOptionalField();
  }

  #cellsOf(term: Term): Cell[] {
    const slots = slotsDenoted(term);
    return this.#cells.filter(({ slot, role }) => role !== "kind" && role !== "identity" && slots.includes(slot));
  }

  /** `x.heading === Heading.up` */
  #nameConstant({ args, at: { node } }: Term): void {
    const names = isBinaryNode(node) ? [node.left.getText(), node.right.getText()] : [];
    const name = names.find((it) => CONSTANT_NAME.test(it));
    const [field, constant] = args[1]?.sides === NEITHER ? args : args.toReversed();
    if (name === undefined || constant?.sides !== NEITHER || !field) return;
    const [captured] = this.#cellsOf(constant);
    if (captured ? captured.pick.variant.kind !== "literal" : constant.op !== "const") return;
    const value: Primitive = captured ? captured.pick.value : constant.value;
    if (captured) this.named.add(captured);
    for (const cell of this.#cellsOf(field).filter(({ pick }) => pick.variant.kind === "literal")) {
      if (cell.pick.value === value) (captured ? this.values : this.phrases).set(cell, name);
      else if (captured && !isMissingPick(cell.pick) && !this.phrases.has(cell)) this.phrases.set(cell, `not ${name}`);
    }
  }

  /** An untyped `name` that is only weighed against the other item's gives the same results with "a" as with 1. */
  #useText(terms: readonly Term[]): void {
    for (const { slot, first, cells } of groupsOf(this.#trace)) {
      if (typeof first.key !== "string" || !isTextName(first.key)) continue;
      const isKey = (term: Term): boolean => slotsDenoted(term).includes(slot);
      const onlyWeighs = (user: Term): boolean =>
        isComparison(user) && !!comparedKey(user) && mayBe(withoutAssumptions(argOf(user, 0)).shape, "any");
      const users = terms.filter((term) => term.args.some(isKey));
      const places = cells.map(({ pick }) => [1, 2, 3, 4].indexOf(pick.value as number));
      if (users.length === 0 || !users.every(onlyWeighs) || places.includes(-1)) continue;
      cells.forEach((cell, index) => this.values.set(cell, JSON.stringify(letter(places[index] ?? 0))));
    }
  }

  /** Where `item[key]` is missing, `key` should name a field that can be. */
  #useOptionalField(): void {
    for (const { slot, first, cells } of groupsOf(this.#trace)) {
      const { holder, key } = first;
      if (!slot.endsWith(DYNAMIC_STEP) || holder?.kind !== "object") continue;
      const fits = (name: unknown): boolean => {
        const shape = holder.field(String(name));
        return shape !== undefined && cells.every(({ pick }) => mayBe(shape, kindOf(pick.variant)));
      };
      const chooser = [...this.#trace.world.cells.values()].find(({ pick }) => pick.value === key);
      const better = fits(key) ? undefined : chooser?.domain.picks.find(({ value }) => fits(value))?.value;
      if (!chooser || typeof better !== "string" || cells.some((cell) => cell.key !== key)) continue;
      this.values.set(chooser, JSON.stringify(better));
      for (const cell of cells) this.keys.set(cell, better);
    }
  }
}
