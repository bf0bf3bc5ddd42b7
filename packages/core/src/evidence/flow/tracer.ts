// The question that each part of this folder answers, and how it asks the others.
import type ts from "typescript";
import type { Path } from "./made.ts";
import type { Host } from "../../host.ts";
import type { Entered } from "../../sites/site.ts";
import type { Made } from "./made.ts";

export interface Query {
  /** The part of the value that is asked about: `[ELEMENT, "due"]` is the `due` of any item of a list. */
  readonly path: Path;
  /** The calls whose arguments are known. */
  readonly within: Entered | undefined;
}

export interface Tracer {
  readonly host: Host;
  /** Writes to fields that have been followed in their place, and so cast no doubt on the answer. */
  readonly followedWrites: Set<ts.Node>;
  readonly at: (expression: ts.Expression, query: Query) => Made;
}

export const withPath = ({ within }: Query, path: Path): Query => ({ path, within });
