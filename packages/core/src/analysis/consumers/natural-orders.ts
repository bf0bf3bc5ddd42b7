// Ties the faults in an item's `compareTo` to the set that calls it.
import type ts from "typescript";
import type { Fault } from "../../report/fault.ts";
import type { Origin } from "../../ir/term.ts";
import type { ComparatorSite } from "../../sites/site.ts";

/** The `new` of a set that calls its items' method. The method itself may be in any file. */
export function naturalUseOf({ receiverIsOperand, knownBy, handover }: ComparatorSite): ts.Node | undefined {
  return receiverIsOperand && knownBy === "use" ? handover : undefined;
}

function startingAt(use: ts.Node, method: ts.Node, { node, frame }: Origin): Origin {
  if (!frame) return { node: node === method || node.getSourceFile() !== use.getSourceFile() ? use : node, frame };
  const caller = frame.caller ? startingAt(use, method, frame.caller) : { node: use, frame: undefined };
  return { node, frame: { ...frame, caller } };
}

/** A fault in a file that will not hear of this set is reported at the set. */
export function asCalledBySet(site: ComparatorSite, fault: Fault): Fault {
  const use = naturalUseOf(site);
  return use ? { ...fault, at: startingAt(use, site.comparator, fault.at) } : fault;
}
