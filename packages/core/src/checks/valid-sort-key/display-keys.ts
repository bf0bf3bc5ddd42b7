// Finds a number, a date or a version that is ordered by its text.
import type { Policy } from "../../evidence/evidence.ts";
import { mayBeLongVersion, readsWellAsText } from "../../evidence/values/names.ts";
import type { Host } from "../../host.ts";
import { isOnly, mayBe } from "../../ir/shape.ts";
import { argOf, isOneSided, type Origin, type Term } from "../../ir/term.ts";
import { withoutAssumptions } from "../../ir/walk.ts";
import { keyName } from "../../report/names.ts";
import { backwardPair, type BackwardPair, sourceOf, type Weighing } from "./backward-pairs.ts";
import type { OwnFault } from "./rule.ts";

export interface KeyInUse {
  readonly key: Term;
  readonly at: Origin;
  readonly weighing?: Weighing | undefined;
  /** The field that holds the key, if it was made before the sort. */
  readonly storedIn?: string | undefined;
}

const MAX_DEPTH = 12;

function pairIn(
  host: Host,
  policy: Policy,
  key: Term,
  weighing: Weighing | undefined,
  depth = 0,
): BackwardPair | undefined {
  if (!isOneSided(key) || key.op === "get" || key.op === "item" || depth > MAX_DEPTH) return undefined;
  if (!mayBe(key.shape, "string") && !mayBe(key.shape, "any")) return undefined;
  const source = sourceOf(host, key);
  if (source?.kind === "number" && readsWellAsText(policy, source.term)) return undefined;
  if (source) return backwardPair(host, key, source, weighing);

  const inPart = (part: Term): BackwardPair | undefined => pairIn(host, policy, part, weighing, depth + 1);
  if (key.op === "cond") {
    // Beside a constant, the text is for every value that is there. In `name || String(count)` it is a last resort.
    const [only, other] = key.args.slice(1).filter(isOneSided);
    return only && !other ? inPart(only) : undefined;
  }
  if (key.op === "assume" || /^text\.(to\w+Case|trim)$/.test(key.name)) return inPart(argOf(key, 0));
  // Only the first part of a joined text is sure to decide. A later one counts when those before it tie.
  const first = key.op === "binary" && key.name === "+" ? key.args.find(isOneSided) : undefined;
  return first && inPart(first);
}

export function displayKeyIn(
  host: Host,
  policy: Policy,
  { key, at, weighing, storedIn }: KeyInUse,
): OwnFault | undefined {
  const term = weighing?.comparison;
  const pair = pairIn(host, policy, key, weighing);
  if (pair) {
    const { source, greater, lesser } = pair;
    const value = keyName(source.term);
    const cause = storedIn ? `${storedIn} holds ${value} as text` : `${value.replace(/^e/, "E")} is compared as text`;
    const messageId = source.kind === "date" ? "dateText" : "numberText";
    return {
      messageId,
      data: { cause, greater, lesser },
      at,
      term,
      ...(!storedIn && { stands: { key, value: source.term } }),
    };
  }
  const field = withoutAssumptions(key);
  const isNumeric = term?.name === "collate" && String(term.args[2]?.value).includes('"numeric":true');
  const isText = isOnly(field.shape, "string") || term?.name === "collate";
  return isText && !isNumeric && mayBeLongVersion(policy, field)
    ? { messageId: "versionText", data: { key: keyName(field) }, at, term }
    : undefined;
}
