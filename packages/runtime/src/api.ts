// The public types of the run-time checker. The build ships this file as its declarations, so it imports nothing.

/**
 * - `order`: the answers contradict each other.
 * - `result`: a result is NaN or no number.
 * - `throws`: the comparator or `equals` throws.
 * - `impure`: one pair gets different answers, or the comparator changes an item.
 * - `equals`: unequal items tie, or equal ones do not.
 * - `ties`: items that tie do not get 0, and nothing else is wrong.
 */
export type ProblemKind = "order" | "result" | "throws" | "impure" | "equals" | "ties";

export interface Problem<T = unknown> {
  kind: ProblemKind;
  /** The fewest items that show the problem: at most three. */
  items: T[];
  message: string;
  /** What was thrown, if `kind` is `throws`. */
  cause?: unknown;
}

/** A comparator, or the items' own `compareTo` method, as itself or by name. */
export type Order<T> = ((this: T, a: T, b: T) => unknown) | "compareTo";

/** Holes and `undefined` are left out, since a sort never passes them to its comparator. */
export type Items<T> = Iterable<T | undefined> | ArrayLike<T | undefined>;

export interface CheckOptions<T> {
  /** Items must tie exactly when they are equal. By default their `equals` method decides; `false` turns that off. */
  equals?: ((a: T, b: T) => boolean) | false | undefined;
  /** The longest list in which every pair is compared. The default is 100. */
  limit?: number | undefined;
}

export interface SortProblem extends Omit<Problem, "kind"> {
  /** `default-order`: a sort with no comparator misordered its items. `note`: see `notes`. */
  kind: ProblemKind | "default-order" | "note";
  file: string;
  line: number;
  column: number;
  /** The message and the stack of the call, in the form of an error's `stack`. */
  stack: string;
}

export interface WatchOptions {
  /** Called before the sort returns, so the sort throws what this throws. By default the problem is printed. */
  onProblem?: ((problem: SortProblem) => void) | undefined;
  /** Files whose sorts are left alone: a part of the path, written with `/`, or a pattern. */
  ignore?: readonly (string | RegExp)[] | undefined;
  /** Also check the sorts that are called from `node_modules`. */
  nodeModules?: boolean | undefined;
  /** Also point out text that came out as `item10, item2` or `Zinnia, aster`. */
  notes?: boolean | undefined;
  /** The longest list in which every pair is compared. The default is 100. */
  limit?: number | undefined;
}

/** Gives the gravest problem that `compare` has on these items, if it has one. The list stays as it is. */
export declare function checkComparator<T>(
  compare: Order<T>,
  items: Items<T>,
  options?: CheckOptions<T>,
): Problem<T> | undefined;

/** Throws what `checkComparator` finds, as an `Error` with its `kind` and `items`. */
export declare function assertComparator<T>(compare: Order<T>, items: Items<T>, options?: CheckOptions<T>): void;

/** Checks every `sort` and `toSorted` until the function that it returns is called. */
export declare function watchSorts(options?: WatchOptions): () => void;
