// Records the path that a comparator takes on given items, and makes those items as alike as the fault allows.
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import { BITWISE, isBuiltin, isSubtraction } from "../../ir/operators.ts";
import {
  type Cell,
  type CellAddress,
  cellAt,
  type Domain,
  isSamePick,
  isTruthy,
  ITEM_PATH,
  literalPick,
  type Pick,
  Stop,
  Subject,
  type Value,
} from "../../ir/scenes.ts";
import { argOf, BOTH, type Term } from "../../ir/term.ts";
import {
  cellCount,
  cellsOf,
  type TakenBranch,
  groupsOf,
  isUniform,
  type Pairing,
  type Run,
  type Trace,
} from "../../ir/traces.ts";
import { asChain, unscaled } from "../../ir/walk.ts";
import { firstOf } from "../../memo.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import { Inputs } from "../evaluate/inputs.ts";
import type { Search } from "../search.ts";
import { canMeet, constraintsOf, isPossible } from "./compatibility.ts";

/** Steps charged for setting up a trace. */
const TRACE_COST = 200;
const LOSSY_BUILTIN = /^(Math\.(round|floor|ceil|trunc|imul)|BigInt\.asIntN|parseInt|number\.toFixed)$/;

const firstPick = (_owner: Subject, _address: CellAddress, { picks }: Domain): Pick =>
  picks[0] ?? literalPick(undefined);

export function trace(search: Search, term: Term, scene: Pairing): Trace {
  search.steps += TRACE_COST;
  const world = new Subject(new Map(scene.world.cells));
  const items = scene.items.map((item) => new Subject(new Map(item.cells)));
  const read = new Map([world, ...items].map((subject) => [subject, new Map<string, Cell>()]));
  const inputs = new Inputs(search.domains, world, firstPick);
  inputs.onRead = (owner, cell) => read.get(owner)?.set(cell.path, cell);
  const failedReads: Term[] = [];
  inputs.onFailedRead = (read) => failedReads.push(read);
  const evaluator = new Evaluator(search, inputs);
  const runs = scene.pairs.map((pair) => runOnce(evaluator, term, pair, items));
  // An item that the calls ignore still needs a value to show.
  for (const item of items) inputs.item(item, search.operands[0]);
  // Items of one pool share cells, but each item of a witness needs its own, so that one can be changed alone.
  const taken = new Set<Cell>();
  const trimmed = (subject: Subject): Subject => {
    const cells = read.get(subject) ?? new Map<string, Cell>();
    for (const cell of cells.values()) {
      if (taken.has(cell)) cells.set(cell.path, cellAt(cell, cell.domain, cell.pick));
      else taken.add(cell);
    }
    return new Subject(cells);
  };
  return { world: trimmed(world), items: items.map(trimmed), pairs: scene.pairs, runs, failedReads };
}

function runOnce(evaluator: Evaluator, root: Term, pair: readonly [number, number], items: readonly Subject[]): Run {
  const computed: [Term, Value][] = [];
  const { world } = evaluator.inputs;
  evaluator.onValue = (term, value) => {
    if (isSubtraction(term) || mayLose(term)) computed.push([term, value]);
  };
  const outcome = evaluator.run(root, items[pair[0]] ?? world, items[pair[1]] ?? world);
  evaluator.onValue = undefined;

  const path: TakenBranch[] = [];
  let skipsLaterKey = false;
  let leaf = unscaled(root);
  while (leaf.op === "cond") {
    const test = evaluator.attempt(argOf(leaf, 0));
    if (test instanceof Stop) break;
    const chain = Number.isNaN(outcome) ? asChain(leaf) : undefined;
    if (chain?.then.sides === BOTH && !chain.absorbsNaN) skipsLaterKey ||= Number.isNaN(evaluator.attempt(chain.first));
    path.push({ cond: leaf, taken: isTruthy(test) });
    leaf = unscaled(argOf(leaf, isTruthy(test) ? 1 : 2));
  }

  const nanDifference = computed.find(([term, value]) => isSubtraction(term) && Number.isNaN(value))?.[0];
  const lossy = firstOf(computed, ([term, value]) => (mayLose(term) ? lossIn(evaluator, term, value) : undefined));
  return { pair, outcome, path, leaf, nanDifference, skipsLaterKey, lossy };
}

const mayLose = (term: Term): boolean =>
  term.op === "binary" ? BITWISE.has(term.name) && argOf(term, 1).op === "const" : isBuiltin(term, LOSSY_BUILTIN);

function lossIn(evaluator: Evaluator, term: Term, value: Value): Run["lossy"] {
  const difference = term.args.at(term.name === "BigInt.asIntN" ? -1 : 0);
  const before = difference?.sides === BOTH ? evaluator.attempt(difference) : undefined;
  const exact = ["number", "string", "bigint"].includes(typeof before) ? Number(before) : NaN;
  if (Number.isNaN(exact) || Math.sign(exact) === Math.sign(Number(value))) return undefined;
  return { term, wraps: Math.abs(exact) >= 1 };
}

/** The same calls, with another value in each cell for which `change` gives one. */
function traceChanged(
  search: Search,
  term: Term,
  original: Trace,
  change: (cell: Cell, item: number) => Pick | undefined,
): Trace {
  const items = original.items.map(({ cells }, index) => {
    const changed = new Map(cells);
    for (const cell of cells.values()) {
      const pick = change(cell, index);
      if (pick) changed.set(cell.path, cellAt(cell, cell.domain, pick));
    }
    return new Subject(changed);
  });
  return trace(search, term, { ...original, items });
}

/** The same calls, with these cells set to one value. */
export function retrace(search: Search, term: Term, original: Trace, changed: readonly Cell[], pick: Pick): Trace {
  if (changed.every((cell) => isSamePick(cell.pick, pick))) return original;
  return traceChanged(search, term, original, (cell) => (changed.includes(cell) ? pick : undefined));
}

/** What further calls on a witness's items give. Nothing, if they read a value that the search never vouched for. */
export function callsOn(search: Search, term: Term, witness: Trace, pairs: Pairing["pairs"]): Run[] | undefined {
  const shown = Math.max(cellCount(witness), cellCount(trace(search, term, witness)));
  const all = trace(search, term, { ...witness, pairs: [...witness.pairs, ...pairs] });
  return cellCount(all) > shown ? undefined : all.runs.slice(witness.pairs.length);
}

function canOccur({ evidence }: Search, { world, items }: Trace): boolean {
  const captured = constraintsOf(world, NOTHING_UNIQUE);
  const all = items.map((item) => constraintsOf(item, evidence.uniqueness));
  return all.every(
    (one, index) => isPossible(one, captured) && all.slice(0, index).every((other) => canMeet(one, other)),
  );
}

/** Items that share no object can be written down as they are. */
function withDistinctObjects(search: Search, term: Term, original: Trace): Trace {
  const isShareable = (cell: Cell): boolean => cell.role === "identity" && cell.parent !== ITEM_PATH;
  if (!cellsOf(original).some(isShareable)) return original;
  return traceChanged(search, term, original, (cell, item) =>
    isShareable(cell) ? cell.domain.picks[item] : undefined,
  );
}

/** Makes the items agree wherever the fault does not need them to differ. */
export function shrink(search: Search, term: Term, original: Trace, holds: (runs: readonly Run[]) => boolean): Trace {
  const apart = withDistinctObjects(search, term, original);
  let best = holds(apart.runs) && canOccur(search, apart) ? apart : original;
  for (const { slot } of groupsOf(original).filter((group) => !isUniform(group))) {
    const cells = groupsOf(best).find((group) => group.slot === slot)?.cells ?? [];
    for (const [index, { pick }] of cells.entries()) {
      if (cells.findIndex((cell) => isSamePick(cell.pick, pick)) < index) continue;
      // One slot may stand for fields of different types, as `row[numberColumn]` and `row[textColumn]` do.
      const alike = cells.filter(({ domain }) => domain.picks.some((own) => isSamePick(own, pick)));
      const simpler = retrace(search, term, best, alike, pick);
      if (simpler === best || !holds(simpler.runs) || !canOccur(search, simpler)) continue;
      best = simpler;
      break;
    }
  }
  return best;
}
