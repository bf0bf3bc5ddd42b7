// What a rule is given by ESLint, and what it gets back from the engine.
import type { Finding } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface FileFindings {
  readonly findings: readonly Finding[];
  /** Added to a finding's positions, to give positions in ESLint's text. */
  readonly offset: number;
}
