// Whether a list is sorted only to be compared with another, so that any fixed order will do.
import type ts from "typescript";
import type { Host } from "../../host.ts";
import { Policy } from "../policy.ts";
import { isSortedOnlyToCompare } from "./equality-tests.ts";

export function takesAnyOrder(host: Host, sort: ts.Node | undefined): boolean {
  return sort !== undefined && new Policy(host.settings).holds("any-fixed-order") && isSortedOnlyToCompare(host, sort);
}
