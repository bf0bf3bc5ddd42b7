// A source of a value, and the state of a search on its way there.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { ELEMENT_STEP } from "../../ir/slots.ts";
import type { Budget } from "../../limits.ts";
import type { Entered } from "../callers.ts";
import type { Write } from "../writes.ts";

/** Leads to a part of a value, by the names of fields and these steps: `[ELEMENT, "due"]` is the `due` of any item. */
export type Path = readonly string[];
export const ELEMENT = ELEMENT_STEP;
export const VALUES = "{values}";
export const KEYS = "{keys}";

/** A place that a value passes between its source and its use. */
export interface Step {
  /** Without an `effect`, an expression that holds the value at `path`, without its brackets and casts. */
  readonly node: ts.Node;
  readonly path: Path;
  /**
   * - `uncertain`: the value may be dropped or replaced here, by a test or a write that is not followed.
   * - `present`, `truthy`: only such values get past, as on the left of `??` or `||`.
   * - `defaulted`: `undefined` is replaced by a default.
   * - `assigned`: `node` is the assignment that stores it.
   * - `changed`: a variable holds the value, which `writes` may have changed in place by now. A sort may be left out.
   */
  readonly effect?: "uncertain" | "present" | "truthy" | "defaulted" | "assigned" | "changed";
  readonly writes?: readonly Write[];
}

export interface Options {
  /** Takes an expression or a parameter as a source of the kind `value`, and looks no further. */
  readonly stopsAt?: ((node: ts.Node, path: Path) => boolean) | undefined;
  /** The code of the object that `this` stands for, base classes first. Without it, its fields are unknown. */
  readonly instance?: readonly ts.Node[];
  /** The value is a function to be called, so `f.bind(x)` and `(a, b) => f(a, b)` stand for `f`. */
  readonly isCallee?: boolean;
}

export interface Trail extends Options {
  readonly host: Host;
  /** The part of the present node's value that is asked about. */
  readonly path: Path;
  /** The calls whose arguments are known. */
  readonly within: Entered | undefined;
  /** From the use back to here. */
  readonly route: readonly Step[];
  /** The expressions being followed, so that `rows = rows.filter(…)` in a loop comes to an end. */
  readonly open: readonly { readonly node: ts.Node; readonly path: string; readonly call: ts.Node | undefined }[];
  readonly budget: Budget;
  readonly follow: (expression: ts.Expression, trail: Trail) => Source[];
}

export interface Source extends Trail {
  /**
   * - `value`: `node` makes it. With a `path`, it makes the whole that the value is part of, as `split` does.
   * - `absent`: `node` is a literal that lacks the field, or a variable with no value yet.
   * - `key`: it is a key, as text, of the object `node`.
   * - `index`: `node` is the parameter of a callback that is given a position.
   * - `unknown`: it is at `path` in `node`, and was not followed further. It may be anything.
   */
  readonly kind: "value" | "absent" | "key" | "index" | "unknown";
  readonly node: ts.Node;
  /** It is unknown only because the budget ran out here. */
  readonly isCutOff?: true;
}

export const found = (kind: Source["kind"], node: ts.Node, trail: Trail): Source[] => [{ ...trail, kind, node }];

export const follow = (expression: ts.Expression, trail: Trail, path = trail.path): Source[] =>
  trail.follow(expression, { ...trail, path });

export function past(node: ts.Node, effect: Step["effect"], trail: Trail, writes: readonly Write[] = []): Trail {
  return effect ? { ...trail, route: [...trail.route, { node, path: trail.path, effect, writes }] } : trail;
}
