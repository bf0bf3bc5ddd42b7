// Finds text that is subtracted where no type shows it: characters, as in Java, or a field that is named for text.
import { choice } from "../../edits/candidate.ts";
import type { RepairGenerator } from "../../edits/scene.ts";
import { overwrite } from "../../edits/source/code.ts";
import type { Evidence } from "../../evidence/evidence.ts";
import { mayNameText } from "../../evidence/values/names.ts";
import { directUsesOf, isEqualityOperand } from "../../flow/direct-uses.ts";
import type { Host } from "../../host.ts";
import { characterIn, keyComparisonsIn } from "../../ir/keys.ts";
import type { Term } from "../../ir/term.ts";
import { reachable, slotsDenoted } from "../../ir/walk.ts";
import { keyName, quoted } from "../../report/names.ts";
import { occurrences } from "../../syntax/bindings.ts";
import type { OwnFault } from "./rule.ts";

/** The texts that a field is made with, or tested against, in the comparator's file. */
function textsOf({ ts }: Host, { made }: Evidence, text: Term): string[] {
  const written = slotsDenoted(text).flatMap((slot) => made(slot).origins.map(({ node }) => node));
  const tested = (text.op === "get" ? occurrences(ts, text.at.node.getSourceFile(), text.name) : [])
    .flatMap(({ parent }) => (ts.isPropertyAccessExpression(parent) ? directUsesOf(ts, parent) : []))
    .flatMap((use) => (use.kind === "operand" && isEqualityOperand(use) ? (use.other ?? []) : []));
  return [...written, ...tested].flatMap((node) => (ts.isStringLiteralLike(node) ? node.text : []));
}

export function subtractedCharactersIn(host: Host, evidence: Evidence, root: Term): OwnFault | undefined {
  for (const { term, key, by } of keyComparisonsIn(root)) {
    const character = by === "difference" ? characterIn(key) : undefined;
    if (!character) continue;
    const { text, place } = character;
    const samples = text.name.endsWith("Case")
      ? ["a"]
      : textsOf(host, evidence, text).map((it) => it.charAt(Number(place?.value ?? 0)));
    const sample = samples.find((it) => Number.isNaN(Number(it)));
    // A comparator that tests the text or the difference may keep such characters away.
    const isGuarded = reachable(root).some(({ name }) => /is(NaN|Finite)$|^pattern\./.test(name));
    if (sample === undefined || isGuarded) continue;
    const data = { difference: quoted(term.at.node) ?? "This difference", sample: JSON.stringify(sample) };
    return { messageId: "characters", data, at: term.at, term };
  }
  return undefined;
}

export function subtractedNamesIn({ policy }: Evidence, root: Term): OwnFault | undefined {
  const comparisons = keyComparisonsIn(root);
  const found = comparisons.find(({ key, by }) => by === "difference" && mayNameText(policy, key));
  // A comparator that also collates the field, or asks what it holds, expects both kinds.
  const expectsText = ({ name, op }: Term): boolean => op === "is" || /^typeof$|is(NaN|Finite)$/.test(name);
  const isCollated = comparisons.some(({ key, by }) => by !== "difference" && key.key === found?.key.key);
  if (!found || isCollated || reachable(root).some(expectsText)) return undefined;
  const { term, key } = found;
  return { messageId: "namedText", data: { key: keyName(key) }, at: term.at, term };
}

export const characterCodes: RepairGenerator = ({ ts, request: { node } }) => {
  const names = occurrences(ts, node, "charAt");
  const edits = names.map((name) => overwrite(name, "charCodeAt"));
  return names.length === 2 ? [choice("Subtract the character codes", [edits])] : [];
};
