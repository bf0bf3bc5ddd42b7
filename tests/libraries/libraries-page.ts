// Renders docs/libraries.md from the catalogue.
import { readFileSync } from "node:fs";
import { consumerOf, listOf, type ConsumerEntry } from "../../packages/core/src/consumers.ts";
import { LIBRARIES } from "../../packages/core/src/sites/catalogue/catalogue.ts";
import { COLLECTIONS } from "../../packages/core/src/sites/catalogue/collections.ts";
import { HEAPS } from "../../packages/core/src/sites/catalogue/heaps.ts";
import { SORT_HELPERS } from "../../packages/core/src/sites/catalogue/sort-helpers.ts";
import { TABLES } from "../../packages/core/src/sites/catalogue/tables.ts";

const code = (text: string): string => `\`${text}\``;

function dependenciesOf(path: string): [string, string][] {
  const text = readFileSync(new URL(`../../fixtures/libraries/${path}`, import.meta.url), "utf8");
  const manifest = JSON.parse(text) as Partial<Record<"dependencies" | "devDependencies", Record<string, string>>>;
  return Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }).map(([name, version]) => {
    const [, realName = name, realVersion = version] = /^npm:(.+)@(.+)$/.exec(version) ?? [];
    return [realName, realVersion];
  });
}

const INSTALLED = [...dependenciesOf("package.json"), ...dependenciesOf("ui/package.json")];

function packageCell(entry: ConsumerEntry): string {
  const tested = listOf(entry.package).flatMap((name) => {
    const versions = INSTALLED.filter(([installed]) => installed === name).map(([, version]) => version);
    return versions.length > 0
      ? `${name} ${versions.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ")}`
      : [];
  });
  return tested.join("; ");
}

function placeCell({ argument, property, key, returned }: ConsumerEntry): string {
  const positions = listOf(argument);
  const holder = positions.length > 0 ? `argument ${positions.join(" or ")}` : "any argument";
  const place = property === undefined ? holder : `property ${code(property)}`;
  if (key === "*") return `each member of ${place}`;
  if (key !== undefined) return `key ${code(key)} of ${place}`;
  return returned ? `the result of ${place}` : place;
}

function protocolCell(entry: ConsumerEntry): string {
  const { protocol } = consumerOf(entry, "");
  const byLength = Object.entries(entry.protocolByLength ?? {}).map(
    ([length, other]) => `${other} if the function's ${code("length")} is ${length}, else `,
  );
  return byLength.join("") + protocol;
}

function notesCell(entry: ConsumerEntry): string {
  const { kind, ties, needsSelfTie, skipsIdentical, awaitsResult, direction } = consumerOf(entry, "");
  const { dropsTiesWith: trigger, defaultOrder, testsOnly, uniqueBy, beside = {} } = entry;
  const notes = [
    kind === "collection" && `ties are ${ties}`,
    typeof trigger === "number" && `dropped if argument ${String(trigger)} is ${code("true")}`,
    typeof trigger === "string" && `dropped by ${code(trigger)}`,
    entry.throwsOnTies === true && "adding an unequal key that ties throws",
    typeof entry.throwsOnTies === "string" &&
      `adding a key that ties throws, unless ${code(entry.throwsOnTies)} is set`,
    entry.equalsArgument !== undefined && `argument ${String(entry.equalsArgument)} is ${code("equals")}`,
    kind !== "collection" && needsSelfTie && "an item must tie with itself",
    ...Object.entries(beside).map(([key, text]) => `only beside ${code(`${key}: "${text}"`)}`),
    testsOnly && `only tests for a ${testsOnly} result`,
    entry.setsNaNAside && "an item that gives NaN against itself is set aside",
    entry.skipsMissing && "missing values never reach the function",
    entry.skipsUndefinedCells && `${code("sortUndefined")} places undefined cells`,
    entry.passesRows && "passes the rows after the cells",
    uniqueBy && `the key from ${code(uniqueBy)} is unique`,
    skipsIdentical && "identical items never reach the function",
    awaitsResult && "the result is awaited",
    direction && `passes the direction as argument ${String(direction.argument)}, and negates for descending`,
    defaultOrder && `default order: ${defaultOrder}`,
  ];
  return notes.filter(Boolean).join("; ");
}

function section(title: string, entries: readonly ConsumerEntry[]): string {
  const rows = entries.map((entry) => {
    const names = listOf(entry.name).filter((name) => !name.startsWith("default"));
    return [packageCell(entry), names.map(code).join(", "), placeCell(entry), protocolCell(entry), notesCell(entry)];
  });
  const header = ["Package", "Name", "Comparator", "Protocol", "Notes"];
  const table = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return `## ${title}\n\n${table.join("\n")}\n`;
}

function companions(): string {
  const lists = LIBRARIES.flatMap((entry) => listOf(entry.package));
  const others = [...new Set(lists)].filter((name) => !INSTALLED.some(([installed]) => installed === name));
  return others.map(code).join(", ");
}

const INTRODUCTION = `<!-- Generated from packages/core/src/sites/catalogue by \`npm run docs\`. -->

# Supported libraries

A comparator that is handed to one of these is checked by that library's own protocol. [Settings](settings.md) explains
the protocols and default orders, and how to add a consumer that is not listed. Arguments are counted from 0.

A consumer is recognised by its declaration, so aliases, namespaces, re-exports, \`require\` and subclasses work. Where an
import does not resolve, its specifier decides. [Your own sorted sets](#your-own-sorted-sets) need no entry.

Each row is tested against the typings of a version shown. \`npm test\` does that for all but the UI packages (Angular Material, antd,
MUI X, AG Grid, Element Plus, Vuetify, Quasar, Tabulator and react-table 7), which \`npm run measure -- ui-libraries\` installs
and checks.
`;

const OWN_SETS = `## Your own sorted sets

A class, constructor function or factory counts as a collection that drops ties if its insert method, on a tie, adds
nothing or replaces the entry, or hands the item to an inner set that does. So does a function that passes its order on to such a class. The paths through that method and its
helpers are read, not run. The order may be a three-way or less-than function, an object with a \`compare\` method, a key
of an options object, a \`compare\` in the same file, or the items' own \`compareTo\`. A method whose paths run for 10,000
steps without a comparison is not read further.

A comparator object is followed from its \`new\`, its literal or a chain of your own builders, such as
\`comparing(key).thenComparing(other).reversed()\`, by reading their bodies. A field that changes after the constructor is
unknown. A chain that no known consumer takes is checked on its own if it has a comparator's type and a name such as
\`comparing\` or \`Comparator\`.

A class that keeps, counts or merges items that tie, or throws on them, is not such a set. Nor is one that leaves the
insert to its nodes, as a B-tree does: give that a [\`consumers\` entry](settings.md#consumers).
A class named \`TreeSet\`, \`TreeMap\`, \`SortedSet\` or \`SortedMap\` that takes
a three-way function counts by its name, even if its body is out of sight.
`;

export function renderLibrariesPage(): string {
  const limits = `## Limits

- These packages wrap or re-export one above and get its entries, without a test of their own: ${companions()}.
- A method of a library's value, such as Immutable's \`list.sortBy\`, is recognised only with types, or on the
  result of a constructor such as \`List(items)\`.
- A column with no type, in a file that imports no table package, is recognised by a key such as \`dataIndex\` or by being
  kept under a name such as \`columns\`. It is held only to what every table with that option asks.
- A column's comparator that reads the rows after its two cells is checked for its result's type and signs, not for the laws.
- Each column's key in Angular Material's \`sortingDataAccessor\` is checked by \`valid-sort-key\`. The table calls \`sortData\`
  once with a copy of its rows, so the sort inside it is checked like any other.
- A function that is bound in a Vue template, as in \`:sort-method="byAge"\`, is checked only as a declared comparator.
- An imported set that is given no comparator is looked at if its name has a word such as \`Sorted\` or \`Set\`, or the file
  mentions \`compareTo\`.
- A subclass or re-export from another file, under a new name, is recognised when it is given a function that is named
  or written like a comparator. Add its name to \`consumers\` to have a missing comparator reported too.
`;
  return [
    INTRODUCTION,
    section("Sorted collections", COLLECTIONS),
    section("Heaps and priority queues", HEAPS),
    section("Sorts, searches and orders", SORT_HELPERS),
    section("Tables and stores", TABLES),
    OWN_SETS,
    limits,
  ].join("\n");
}
