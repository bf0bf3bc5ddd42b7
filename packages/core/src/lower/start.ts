// Makes the state for one comparator, and ties the parts of the walk together.
import type { Evidence } from "../evidence/evidence.ts";
import type { ShapeReader } from "../evidence/types/shape-reader.ts";
import type { Entered } from "../flow/callers.ts";
import type { Host } from "../host.ts";
import type { TermBuilder } from "../ir/term-builder.ts";
import { LIMITS } from "../limits.ts";
import { callMember, callValue } from "./calls/calls.ts";
import { lowerExpression } from "./expressions/expressions.ts";
import { readMember } from "./expressions/members.ts";
import type { Lowering } from "./state.ts";
import { lowerStatement, lowerStatements } from "./statements/statements.ts";

export function startLowering(
  host: Host,
  shapes: ShapeReader,
  terms: TermBuilder,
  evidence: Evidence,
  within: Entered | undefined,
): Lowering {
  const ctx: Lowering = {
    host,
    ts: host.ts,
    terms,
    shapes,
    evidence,
    within,
    parametersRead: new Set(),
    inlined: new Set(),
    overlays: new Map(),
    captured: new Map(),
    exports: new Map(),
    deadEnds: new Set(),
    ids: new Map(),
    entry: undefined,
    phase: "setup",
    patch: undefined,
    notes: [],
    frame: undefined,
    assigned: new Map(),
    sortedArray: undefined,
    steps: 0,
    stepLimit: LIMITS.loweringSteps,
    nesting: 0,
    lowerExpression: (node, scope) => lowerExpression(ctx, node, scope),
    lowerStatement: (node, scope) => lowerStatement(ctx, node, scope),
    lowerStatements: (nodes, scope) => lowerStatements(ctx, nodes, scope),
    readMember: (holder, key) => readMember(ctx, holder, key),
    callValue: (callee, args, node, receiver) => callValue(ctx, callee, args, node, receiver),
    callMember: (receiver, key, args) => callMember(ctx, receiver, key, args),
  };
  return ctx;
}
