// The libraries that have a model, and look-ups in them.
import type { ObjectVariant, Shape } from "../../ir/shape.ts";
import { memoize } from "../../memo.ts";
import { DATE_LIBRARIES } from "./date-libraries.ts";
import { HELPER_LIBRARIES } from "./helper-libraries.ts";
import type { ClassModel, Formulas, LibraryModel } from "./model.ts";
import { NUMBER_LIBRARIES } from "./number-libraries.ts";

export const LIBRARIES: readonly LibraryModel[] = [...DATE_LIBRARIES, ...NUMBER_LIBRARIES, ...HELPER_LIBRARIES];

/** A value that a library exports. The path is empty for the library as a whole. */
export interface Export {
  readonly library: LibraryModel;
  readonly path: string;
}

export interface KnownClass extends ClassModel {
  readonly library: LibraryModel;
  /** That of the instances which formulas make. */
  readonly shape: Shape;
}

const none = (): undefined => undefined;
const never = (): boolean => false;

function instanceShape(name: string): Shape {
  const variant: ObjectVariant = {
    kind: "object",
    name,
    field: none,
    entry: none,
    isPlain: never,
    isCallable: never,
    isDerived: never,
  };
  return { variants: [variant] };
}

export const CLASSES: readonly KnownClass[] = LIBRARIES.flatMap((library) =>
  (library.classes ?? []).map((model) => ({ ...model, library, shape: instanceShape(model.name) })),
);

export const libraryOf = (pkg: string | undefined): LibraryModel | undefined =>
  pkg === undefined ? undefined : LIBRARIES.find(({ packages }) => packages.includes(pkg));

export const byName = memoize(
  (formulas: Formulas): ReadonlyMap<string, string> =>
    new Map(Object.entries(formulas).flatMap(([names, formula]) => names.split(" ").map((name) => [name, formula]))),
);

export function memberOf({ library, path }: Export, name: string): Export {
  if (path !== "") return { library, path: `${path}.${name}` };
  return { library, path: name === "default" || library.selfNames?.includes(name) ? "" : name };
}
