import type ts from "typescript";
import type { TypeScript } from "../host.ts";
import type { Settings } from "../settings.ts";
import { candidatesIn } from "./candidates.ts";

export { isChangeable } from "./changeable.ts";
export { findSites } from "./find-sites.ts";
export { storedKeyWrites } from "./stored-keys.ts";
export { mayHaveSites } from "./text-filter.ts";
export { usersOf } from "./users.ts";

/** By syntax alone. False means that the file has no site. */
export function hasCandidates(ts: TypeScript, file: ts.SourceFile, settings: Settings): boolean {
  return candidatesIn(ts, file, settings).length > 0;
}
