// Sorts a copy where a list must not change.
import type ts from "typescript";
import { type Candidate, quote } from "../../edits/candidate.ts";
import { overwrite } from "../../edits/source/text-edits.ts";
import { statementDropping } from "../../evidence/results/dropped-results.ts";
import type { Host } from "../../host.ts";
import type { Sorting } from "../../sites/arrays/sortings.ts";
import { typeAt } from "../../syntax/types.ts";

/** With no project, the `lib` is a guess. */
function hasToSorted({ program, projectOptions, checker }: Host, list: ts.Expression): boolean {
  const isProject = (projectOptions ?? program.getCompilerOptions()).configFilePath !== undefined;
  return isProject && checker.getNonNullableType(typeAt(checker, list)).getProperty("toSorted") !== undefined;
}

export function sortedCopies(host: Host, { call, node, list }: Sorting): Candidate[] {
  // A copy that nothing reads would only undo the sort.
  if (!list || !host.ts.isIdentifier(node) || statementDropping(host.ts, call) || host.ts.isVoidExpression(call.parent))
    return [];
  const edit = overwrite(node, hasToSorted(host, list) ? "toSorted" : "slice().sort");
  return [
    {
      description: `Sort a copy, and leave ${quote(list.getText())} as it is`,
      spellings: [[edit]],
      standing: "choice",
    },
  ];
}
