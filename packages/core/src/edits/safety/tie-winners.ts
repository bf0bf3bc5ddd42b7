// Whether the program takes an end of the sorted list, so that it matters who wins a tie.
import type ts from "typescript";
import { handedOnTo, sortedValues } from "../../evidence/results/sorted-values.ts";
import type { Host } from "../../host.ts";
import { methodCalledOn, withWrappers } from "../../syntax/nodes.ts";
import type { RepairRequest } from "../request.ts";
import { sitesOf } from "./reach.ts";

const TAKES_ONE = /^(at|shift|pop|find|findLast)$/;
const KEEPS_ENDS = /^(map|filter|slice|reverse|toReversed)$/;
const END_INDEX = /^0$|\.length\s*-\s*1$/;
const MAX_STEPS = 4;

function hasEndTaken(host: Host, list: ts.Node, steps: number): boolean {
  const { ts } = host;
  const value = withWrappers(ts, list);
  const { parent } = value;
  if (ts.isElementAccessExpression(parent))
    return parent.expression === value && END_INDEX.test(parent.argumentExpression.getText());
  if (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name)) return true;
  if (ts.isCallExpression(parent) && /(^|\.)(first|head|last)$/.test(parent.expression.getText())) return true;
  const method = methodCalledOn(ts, value);
  if (method && (TAKES_ONE.test(method.method) || /\.slice\((0,\s*1|-1)\)$/.test(method.call.getText()))) return true;
  if (steps === 0) return false;
  const next = method ? (KEEPS_ENDS.test(method.method) ? [method.call] : []) : (handedOnTo(host, value) ?? []);
  return next.some((it) => hasEndTaken(host, it, steps - 1));
}

export function takesAnEnd(request: RepairRequest): boolean {
  const { host } = request;
  return sitesOf(request).some((site) => {
    const call = site.kind === "comparator" && site.consumer.kind === "sort" ? site.handover : undefined;
    return call !== undefined && sortedValues(host, call).some((value) => hasEndTaken(host, value, MAX_STEPS));
  });
}
