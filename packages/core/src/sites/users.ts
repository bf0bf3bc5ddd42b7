// Which files' comparators lean on a function of another file. It goes by names alone, so it may list a few too many.
import type ts from "typescript";
import { indexNames } from "../flow/name-index.ts";
import type { Host, TypeScript } from "../host.ts";
import { append, compareKeys, memoize } from "../memo.ts";
import { isFunctionNode, nameOfFunction, returnedExpressions, unwrap } from "../syntax/nodes.ts";
import { isComparatorName } from "../syntax/words.ts";
import { candidatesIn } from "./candidates.ts";
import { type Catalogue, catalogueFor } from "./catalogue/catalogue.ts";

/** How many calls deep helpers are followed. */
const MAX_DEPTH = 6;
const KEY_HELPER_DEPTH = 2;

/** A function of one item, or a getter. Only those close to the comparator are likely to hold its fault. */
function isKeyHelper(ts: TypeScript, code: ts.Node): boolean {
  if (!isFunctionNode(ts, code)) return ts.isGetAccessor(code);
  if (code.parameters.length >= 2 || isComparatorName(nameOfFunction(ts, code))) return false;
  return !returnedExpressions(ts, code).some((returned) => isFunctionNode(ts, unwrap(ts, returned)));
}

type UsersByFile = ReadonlyMap<ts.SourceFile, readonly ts.SourceFile[]>;

/** The checker plays no part. */
interface Files extends Pick<Host, "ts" | "settings"> {
  readonly program: Pick<ts.Program, "getSourceFiles">;
}

function indexUsers({ ts, program, settings }: Files): UsersByFile {
  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.includes("/node_modules/"));
  // The first user decides which witness is shown, and hosts list their files in different orders.
  files.sort((a, b) => compareKeys(a.fileName, b.fileName));
  const users = new Map<ts.SourceFile, ts.SourceFile[]>();
  if (files.length < 2) return users;
  const reachedFrom = indexNames(ts, files);
  for (const user of files) {
    const comparators = candidatesIn(ts, user, settings).flatMap(({ code = [] }) => code);
    const reached = reachedFrom(
      comparators,
      (code, depth) => depth < (isKeyHelper(ts, code) ? KEY_HELPER_DEPTH : MAX_DEPTH),
    );
    for (const file of new Set(reached.map((code) => code.getSourceFile()))) {
      if (file !== user) append(users, file, user);
    }
  }
  return users;
}

const indexesFor = memoize<Catalogue, [], (program: Files["program"], host: Files) => UsersByFile>(() =>
  memoize((_program, host) => indexUsers(host)),
);

/** The other files of the program whose comparators may use a function that this file declares, by name. */
export function usersOf(host: Files, file: ts.SourceFile): readonly ts.SourceFile[] {
  return indexesFor(catalogueFor(host.settings))(host.program, host).get(file) ?? [];
}
