// Sorts a copy where a list must not change.
import type ts from "typescript";
import { type Candidate, quote } from "../../edits/candidate.ts";
import { canSortCopy } from "../../edits/safety/in-place.ts";
import { overwrite } from "../../edits/source/text-edits.ts";
import type { Host } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { typeAt } from "../../syntax/types.ts";

/** With no project, the `lib` is a guess. */
function hasToSorted({ program, projectOptions, checker }: Host, list: ts.Expression): boolean {
  const isProject = (projectOptions ?? program.getCompilerOptions()).configFilePath !== undefined;
  return isProject && checker.getNonNullableType(typeAt(checker, list)).getProperty("toSorted") !== undefined;
}

export function sortedCopies(host: Host, { call, node, list }: Sorting): Candidate[] {
  if (!list || !host.ts.isIdentifier(node) || !canSortCopy(host, call, list)) return [];
  const edit = overwrite(node, hasToSorted(host, list) ? "toSorted" : "slice().sort");
  return [
    {
      description: `Sort a copy, and leave ${quote(list.getText())} as it is`,
      spellings: [[edit]],
      standing: "choice",
    },
  ];
}
