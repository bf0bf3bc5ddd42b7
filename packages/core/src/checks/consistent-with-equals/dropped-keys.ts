// Finds distinct keys that a sorted set takes for one, where the key has no `equals` and no typed id.
import type { Consumer } from "../../consumers.ts";
import { NOTHING_UNIQUE } from "../../evidence/evidence.ts";
import type { Host } from "../../host.ts";
import { isMissingPick } from "../../ir/scenes/picks.ts";
import type { Trace } from "../../ir/scenes/runs.ts";
import type { Term } from "../../ir/term.ts";
import type { LoweredSite } from "../../lower/lowered-site.ts";
import { atUse } from "../../report/blame.ts";
import { witnessOf } from "../../report/witness.ts";
import { pairClause } from "../../report/wording.ts";
import { trace } from "../../search/explore/trace.ts";
import { findPair } from "../../search/find-pair.ts";
import { Search } from "../../search/search.ts";
import { clashWithEquals, lossIn } from "./clashes.ts";
import { ignoredField } from "./ignored-fields.ts";
import { restsOnSharedValues } from "./looked-up-keys.ts";
import type { OwnFault } from "./rule.ts";

/** `(a, b) => goals.get(a) - goals.get(b)` */
function tieOnLookUp(lowered: LoweredSite, result: Term, consumer: Consumer): OwnFault | undefined {
  const { terms, operands, evidence } = lowered;
  const test = terms.and(terms.binary("===", result, terms.constant(0)), terms.not(terms.binary("===", ...operands)));
  const search = new Search(lowered, test, { ...evidence, uniqueness: NOTHING_UNIQUE });
  // Two keys that the table lacks would tie too, but may never be stored.
  const accepts = ({ items }: Trace): boolean =>
    items.every(({ cells }) => [...cells.values()].every(({ pick }) => !isMissingPick(pick)));
  const tied = findPair(search, { test, accepts });
  if (!tied) return undefined;
  const data = {
    cause: "Only a looked-up value is compared",
    pair: pairClause(tied),
    reason: "they are different keys",
    consequence: lossIn(consumer),
    advice: "Break ties on the keys themselves.",
  };
  const witness = { ...witnessOf(tied), calls: witnessOf(trace(search, result, tied)).calls };
  return {
    rule: "consistent-with-equals",
    messageId: "tiesUnequal",
    data,
    at: atUse(result.at),
    term: result,
    trace: tied,
    witness,
  };
}

export function droppedKeysIn(
  host: Host,
  lowered: LoweredSite,
  result: Term,
  consumer: Consumer,
): OwnFault | undefined {
  const { terms, operands, evidence } = lowered;
  if (restsOnSharedValues(host, result)) return tieOnLookUp(lowered, result, consumer);
  const field = ignoredField(host.settings, evidence.policy, operands[0].shape, result);
  if (!field) return undefined;
  const { name, shape } = field;
  const read = (operand: Term): Term => terms.make("get", name, [operand, terms.constant(name)], shape);
  const test = terms.binary("===", read(operands[0]), read(operands[1]));
  return clashWithEquals({
    lowered,
    result,
    equality: { test, name, isField: true, source: `a.${name} === b.${name}` },
    consumer,
  });
}
