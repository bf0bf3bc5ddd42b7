// Renders docs/libraries.md from the catalogue.
import { readFileSync } from "node:fs";
import { consumerOf, listOf, type ConsumerEntry } from "../../packages/core/src/consumers.ts";
import { COLLECTIONS } from "../../packages/core/src/sites/catalogue/collections.ts";
import { HEAPS } from "../../packages/core/src/sites/catalogue/heaps.ts";
import { HELPERS } from "../../packages/core/src/sites/catalogue/sort-helpers.ts";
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
    return versions.length > 0 ? `${name} ${versions.sort().join(", ")}` : [];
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
  const { dropsTiesWith: trigger, defaultOrder } = entry;
  const notes = [
    kind === "collection" && `ties are ${ties}`,
    typeof trigger === "number" && `dropped if argument ${String(trigger)} is ${code("true")}`,
    typeof trigger === "string" && `dropped by ${code(trigger)}`,
    kind !== "collection" && needsSelfTie && "an item must tie with itself",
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
  const lists = [...COLLECTIONS, ...HEAPS, ...HELPERS, ...TABLES].flatMap((entry) => listOf(entry.package));
  const others = [...new Set(lists)].filter((name) => !INSTALLED.some(([installed]) => installed === name));
  return others.map(code).join(", ");
}

const INTRODUCTION = `<!-- Generated from packages/core/src/sites/catalogue by \`npm run docs:libraries\`. -->

# Supported libraries

A comparator that is handed to one of these is checked by that library's own protocol. [Settings](settings.md) explains
the protocols and default orders, and how to add a consumer that is not listed. Arguments are counted from 0.

A consumer is recognised by its declaration, so aliases, namespaces, re-exports, \`require\` and subclasses work. Where an
import does not resolve, its specifier decides. A class of your own named \`TreeSet\`, \`TreeMap\`, \`SortedSet\` or
\`SortedMap\` that takes a three-way function counts as a collection that drops ties.

Each row is tested against the typings of a version shown. \`npm test\` does that for all but antd, MUI X and AG Grid,
which \`npm run test:ui-libraries\` installs and checks.
`;

export function renderLibrariesPage(): string {
  const limits = `## Limits

- These packages wrap or re-export one above and get its entries, without a test of their own: ${companions()}.
- A method of a library's value, such as Immutable's \`list.sortBy\`, is recognised only with types.
- A column object with no type is recognised only in a file that imports the table's package.
- A subclass or re-export from another file, under a new name, is recognised when it is given a function that is named
  or written like a comparator. Add its name to \`consumers\` to have a missing comparator reported too.
`;
  return [
    INTRODUCTION,
    section("Sorted collections", COLLECTIONS),
    section("Heaps and priority queues", HEAPS),
    section("Sorts, searches and orders", HELPERS),
    section("Tables and stores", TABLES),
    limits,
  ].join("\n");
}
