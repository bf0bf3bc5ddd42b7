// What the survey learns of a file from its text alone, with no compiler.
import { LIMITS, mayHaveSites, type Settings } from "@comparator-contract/core";
import { mayAffectGlobals, mayImportGlobalsFrom, type GlobalImports, RULE_PREFIX } from "@comparator-contract/project";
import type { Decoded } from "../files/encoding.ts";
import { isDeclarationFile } from "../files/names.ts";

/** An edit that leaves this as it was cannot change a result, unless the file was parsed. */
export interface Outline {
  readonly isLossy: boolean;
  readonly isTooLarge: boolean;
  readonly mentionsComparator: boolean;
  readonly mayAffectGlobals: boolean;
  readonly mayHaveDirectives: boolean;
  readonly imports: GlobalImports;
}

export function outlineOf(fileName: string, { text, isLossy = false }: Decoded, settings: Settings): Outline {
  const isDeclaration = isDeclarationFile(fileName);
  return {
    isLossy,
    isTooLarge: !isDeclaration && text.length > LIMITS.fileSize,
    mentionsComparator: !isDeclaration && mayHaveSites(text, settings),
    mayAffectGlobals: mayAffectGlobals(fileName, text),
    mayHaveDirectives: mayHaveDirectives(text),
    imports: mayImportGlobalsFrom(text),
  };
}

/** False means that no comment in the text names one of our rules, or speaks to the command. */
export function mayHaveDirectives(text: string): boolean {
  return text.includes(RULE_PREFIX) || text.includes("comparator-lint-");
}
