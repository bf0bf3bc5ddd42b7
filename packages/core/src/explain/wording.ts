// The clauses that messages are put together from.
import type { Consumer } from "../consumers.ts";
import type { Trace } from "../ir/scenes/runs.ts";
import type { Law } from "../report.ts";
import { signOf } from "../search/explore/breaches.ts";
import { ITEM_NAMES, outcomeSource, WitnessWriter } from "./witness.ts";

export const LAW_TITLES: Readonly<Record<Law, string>> = {
  reflexive: "Not reflexive",
  antisymmetric: "Not antisymmetric",
  transitive: "Not transitive",
  "transitive-ties": "Ties are not transitive",
};

export const consumerName = (consumer: Consumer): string => (consumer.kind === "unknown" ? "a sort" : consumer.name);

/** What a broken law does in this consumer. */
export function consequenceIn({ kind, ties }: Consumer): string {
  if (kind === "collection") return ties === "dropped" ? "entries are lost" : "entries cannot be found";
  if (kind === "search") return "the search gives wrong answers";
  return kind === "heap" ? "items come out in the wrong order" : "items are misordered";
}

/** What a fault on ties alone does in a consumer that keeps ties. */
export function tieConsequenceIn(consumer: Consumer): string {
  if (consumer.kind === "table") return "tied rows keep no fixed order, and never reach a further sort key";
  if (consumer.needsSelfTie && consumer.kind !== "unknown") return `${consumer.name} never sees two items as equal`;
  return consumer.kind === "heap" ? "ties come out in no fixed order" : "the order of ties depends on the engine";
}

const MAX_GIVEN = 4;
const MAX_GIVEN_LENGTH = 60;

function givenClause(writer: WitnessWriter): string {
  const given = writer
    .given()
    .map(({ name, source }) => `${name} = ${source.length > MAX_GIVEN_LENGTH ? "…" : source}`);
  const shown = given.length > MAX_GIVEN ? [...given.slice(0, MAX_GIVEN), "…"] : given;
  return shown.length > 0 ? ` (with ${shown.join(", ")})` : "";
}

const named = (writer: WitnessWriter, index: number): string =>
  `${ITEM_NAMES[index] ?? ""} = ${writer.item(index, true)}`;

export function pairClause(trace: Trace): string {
  const writer = new WitnessWriter(trace);
  return (
    trace.items
      .slice(0, 2)
      .map((_item, index) => named(writer, index))
      .join(" and ") + givenClause(writer)
  );
}

/** ", and it gives true for a = 2 and b = 1". */
export function resultClause(trace: Trace): string {
  const [run] = trace.runs;
  return run ? ` (it gives ${outcomeSource(run.outcome)} for ${pairClause(trace)})` : "";
}

const verb = (sign: number | undefined): string =>
  sign === 0 ? "ties with" : sign === 1 ? "sorts after" : "sorts before";

/** How the items of a witness break the law. */
export function breachClause(law: Law, trace: Trace): string {
  const writer = new WitnessWriter(trace, law);
  const [first, second, third] = trace.runs.map((run) => signOf(run.outcome));
  const [a, b, c] = [named(writer, 0), named(writer, 1), named(writer, 2)];
  let clause = `${a} ${verb(first)} ${b}, and b ${verb(second)} ${c}, but a ${verb(third)} c`;
  if (law === "reflexive") clause = `${a} ${verb(first)} ${trace.items.length === 1 ? "itself" : "an equal item"}`;
  else if (law === "antisymmetric" && first === second)
    clause = `${a} and ${b} each sort ${first === 1 ? "after" : "before"} the other`;
  else if (law === "antisymmetric") clause = `${a} ${verb(first)} ${b}, but b ${verb(second)} a`;
  return clause + givenClause(writer);
}
