// What a rule is given by ESLint, and what it gets back from the engine.
import type { Finding, Settings } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What the rules that run on a file ask of its analysis. */
export interface Request {
  readonly settings: Settings;
  /** One of them has `{ flag: "always" }`. */
  readonly reportsForms: boolean;
}

export interface FileFindings {
  readonly findings: readonly Finding[];
  /** Added to a finding's positions, to give positions in ESLint's text. */
  readonly offset: number;
}
