// The form in which a library is described. docs/contributing/models.md explains how to add to one.

/**
 * Arrow functions as text, by name. They are parsed and turned into terms, and never run. A key may list several names.
 * A call with more arguments than its formula has parameters is not modelled.
 */
export type Formulas = Readonly<Record<string, string>>;

/** A class whose instances stand for a date or a number. Its formulas take that value first. */
export interface ClassModel {
  /** Its name in the package's types. A formula calls this name to make an instance. */
  readonly name: string;
  /** Unset if the instances that items hold are not modelled, but only those that a formula makes. */
  readonly holds?: "date" | "number";
  /** An instance as a witness shows it, with `$` for the value, or `$local` for a time with no zone. */
  readonly source: string;
  readonly methods: Formulas;
  readonly getters?: Formulas;
  /** The methods that change their receiver when they are given an argument. */
  readonly mutators?: RegExp;
}

export interface LibraryModel {
  readonly packages: readonly string[];
  /** For a version that behaves differently: how the path of its typings ends, and a name that only they declare. */
  readonly version?: { readonly typings: string; readonly declares: string };
  /** The names under which it exports itself as a whole. */
  readonly selfNames?: readonly string[];
  /** The name that it has with no import. */
  readonly global?: string;
  /** By their path in the package. `default` is the package itself, called or constructed. */
  readonly functions: Formulas;
  readonly classes?: readonly ClassModel[];
  /** For the other formulas to call. */
  readonly helpers?: Formulas;
}

/** One formula for each entry of a table. */
export function formulasFor<Value>(
  table: Readonly<Record<string, Value>>,
  formula: (value: Value) => string,
): Formulas {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name, formula(value)]));
}
