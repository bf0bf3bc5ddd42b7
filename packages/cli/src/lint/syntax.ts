// Tells whether a file parses, and if not, whether that is because it is in Flow.
import path from "node:path";
import {
  ancestors,
  componentOf,
  firstSyntaxError,
  isMisreadJavaScript,
  parseSource,
} from "@comparator-contract/project";
import type { SourceFile } from "typescript";
import { ts } from "../project/compiler.ts";

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*).*@(?:no)?flow\b/m;

export function isFlow(file: SourceFile): boolean {
  if (!isMisreadJavaScript(ts, file)) return false;
  const hasConfig = (directory: string): boolean => ts.sys.fileExists(path.join(directory, ".flowconfig"));
  return FLOW_PRAGMA.test(file.text) || ancestors(path.dirname(file.fileName)).some(hasConfig);
}

/** In a component, an expression that does not parse is only left out, so there must be no more of those. */
export function stillParses(fileName: string, before: string, after: string): boolean {
  const parse = (text: string): SourceFile => parseSource(ts, fileName, text, ts.ScriptTarget.Latest);
  const file = parse(after);
  const component = componentOf(file);
  if (firstSyntaxError(ts, file) ?? component?.failure) return false;
  return !component?.unread.length || component.unread.length <= (componentOf(parse(before))?.unread.length ?? 0);
}
