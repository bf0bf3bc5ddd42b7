// `watchSorts`: wraps the built-in sorts, and checks each result after the real sort has made it.
import type * as api from "./api.ts";
import { demand, limitOf } from "./arguments.ts";
import { callerOf, firstPlaceIn, pathOf, stackAbove } from "./call-site.ts";
import { checkDefaultOrder, checkTextOrder, type Finding } from "./default-order.ts";
import { checkEveryPair } from "./every-pair.ts";
import { checkLongList } from "./long-list.ts";
import { runTrial, type Compare } from "./trial.ts";
import { presentItems } from "./values.ts";

type Sort = (this: unknown, compare?: Compare) => ArrayLike<unknown>;

/** One watch. `result` has been sorted, by a call of `callee`. */
type Watcher = (result: ArrayLike<unknown>, compare: Compare | undefined, callee: () => unknown) => void;

interface SharedState {
  watchers: Set<Watcher>;
  handler: ProxyHandler<Sort>;
  unwrap: () => void;
}

/** The state is on the realm's global object, so that the ES and CommonJS copies of this module wrap the sorts once. */
const STATE = Symbol.for("comparator-contract.watch");
const realm = globalThis as { [STATE]?: SharedState };
export const sharedState = (): SharedState => (realm[STATE] ??= createState());

/** How grave a kind is. A call site is reported again only for a graver problem, which a mild one must not hide. */
export const gravityOf = (kind: api.SortProblem["kind"]): number => (kind === "note" ? 1 : kind === "ties" ? 2 : 3);
export const FAULT = 3;

export const watchSorts: typeof api.watchSorts = (options = {}) => {
  const watcher = createWatcher(options);
  const { watchers, unwrap } = sharedState();
  watchers.add(watcher);
  return () => {
    if (!watchers.delete(watcher) || watchers.size) return;
    unwrap();
    Reflect.deleteProperty(realm, STATE);
  };
};

function createState(): SharedState {
  const watchers = new Set<Watcher>();
  let isBusy = false;
  function apply(sort: Sort, receiver: unknown, args: [Compare?]): unknown {
    if (isBusy) return Reflect.apply(sort, receiver, args);
    isBusy = true;
    try {
      const result = Reflect.apply(sort, receiver, args);
      // One watch's `onProblem` may throw, and the others must still hear of the sort.
      const errors: unknown[] = [];
      for (const watcher of watchers) {
        try {
          watcher(result, args[0], apply as () => unknown);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length) throw errors[0];
      return result;
    } finally {
      isBusy = false;
    }
  }

  const handler = { apply };
  return { watchers, handler, unwrap: wrapSorts(globalThis, handler) };
}

/** Wraps the sorts of one realm. The function that it returns puts them back. */
export function wrapSorts({ Array, Int8Array }: typeof globalThis, handler: ProxyHandler<Sort>): () => void {
  const undos: (() => void)[] = [];
  for (const owner of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)] as Record<string, Sort>[]) {
    for (const name of ["sort", "toSorted"]) {
      const original = owner[name];
      if (!original) continue;
      // A proxy keeps the method's `name` and `length`.
      const wrapper = (owner[name] = new Proxy(original, handler));
      undos.push(() => {
        // What has wrapped the method since then stays, and this wrapper passes its calls on.
        if (owner[name] === wrapper) owner[name] = original;
      });
    }
  }
  return () => {
    for (const undo of undos) undo();
  };
}

export const describeProblem = ({ file, line, column, message }: api.SortProblem): string =>
  `${file}:${line}:${column}: ${message}`;

function printProblem(problem: api.SortProblem): void {
  console.warn(describeProblem(problem));
}

function createWatcher(options: api.WatchOptions): Watcher {
  const limit = limitOf(options);
  const { onProblem = printProblem, ignore = [], nodeModules, notes } = options;
  demand(typeof onProblem === "function", "onProblem", "a function", onProblem);
  const isPattern = (entry: unknown): boolean =>
    typeof entry === "string" || (entry as RegExp | null)?.exec !== undefined;
  demand(Array.isArray(ignore) && ignore.every(isPattern), "ignore", "an array of strings or patterns", ignore);

  const patterns = [...ignore, /^node:/, ...(nodeModules ? [] : [/(^|\/)node_modules\//])];
  const isIgnored = (file: string): boolean => {
    const path = pathOf(file).replaceAll("\\", "/");
    return patterns.some((pattern) =>
      typeof pattern === "string" ? path.includes(pattern) : path.search(pattern) >= 0,
    );
  };

  const check = (result: ArrayLike<unknown>, compare: Compare | undefined): Finding | undefined => {
    const { length } = result;
    const items = presentItems(result);
    let found: Finding | undefined;
    if (compare) {
      const trial = { compare, isQuick: true };
      found = runTrial(trial, () => (items.length > limit ? checkLongList : checkEveryPair)(trial, items));
      if (result.length !== length || items.some((item, i) => !Object.is(item, result[i]))) {
        // The extra calls must not spoil the result.
        Reflect.set(Object.assign(result, items), "length", length);
        return {
          kind: "impure",
          items: [],
          message: "The comparator changes the array. Make the change before sorting.",
        };
      }
      // Nobody can see the order of two copies of one value.
      if (found?.kind === "ties" && Object.is(found.items[0], found.items[1])) found = undefined;
    } else found = checkDefaultOrder(items);
    return found ?? (notes ? checkTextOrder(items, !!compare) : undefined);
  };

  /** For each call site, the gravity of what it has reported. An ignored one has nothing left to report. */
  const reported = new Map<string, number>();
  return (result, compare, callee) => {
    // A typed array's default order is numeric, and text needs no check unless notes are asked for.
    if (result.length < 2 || (!compare && (ArrayBuffer.isView(result) || (!notes && typeof result[0] === "string"))))
      return;
    const caller = callerOf(callee);
    const site = `${caller.file}:${caller.line}:${caller.column}`;
    let gravity = reported.get(site);
    if (gravity === undefined) reported.set(site, (gravity = isIgnored(caller.file) ? FAULT : 0));
    if (gravity === FAULT) return;

    let found: Finding | undefined;
    try {
      found = check(result, compare);
    } catch {
      // A proxy or a getter refused a second reading. The sort itself went well, so it must not throw.
    }
    if (!found || gravityOf(found.kind) <= gravity) return;
    const stack = String(stackAbove(callee, found.message));
    // A source map may lead to another file, and that one may be ignored.
    const place = firstPlaceIn(stack) ?? caller;
    const isWanted = !isIgnored(place.file);
    reported.set(site, isWanted ? gravityOf(found.kind) : FAULT);
    if (isWanted) onProblem({ ...found, ...place, file: pathOf(place.file), stack });
  };
}
