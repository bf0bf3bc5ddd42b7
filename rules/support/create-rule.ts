// What all rules have in common: a link to their page, their messages and their default options.
import { MESSAGES, type RuleName } from "@comparator-contract/core";
import type { TSESLint } from "@typescript-eslint/utils";
import { name as packageName, version } from "../../package.json";

export const SUGGESTION_MESSAGE_ID = "suggestion";

type Rule<Options extends readonly object[], MessageId extends string> = TSESLint.RuleModule<MessageId, Options>;

interface Definition<Options extends readonly object[], MessageId extends string> {
  readonly name: RuleName;
  readonly meta: Rule<Options, MessageId>["meta"] & { readonly docs: { readonly description: string } };
  readonly create: (
    context: Readonly<TSESLint.RuleContext<MessageId, Options>>,
    options: Options,
  ) => TSESLint.RuleListener;
}

export function createRule<Options extends readonly object[] = [], MessageId extends string = string>({
  name,
  meta,
  create,
}: Definition<Options, MessageId>): Rule<Options, MessageId> {
  // The page in the published package always matches the installed version.
  const url = `https://unpkg.com/${packageName}@${version}/docs/rules/${name}.md`;
  const defaults: readonly object[] = meta.defaultOptions ?? [];
  return {
    name,
    meta: { ...meta, docs: { ...meta.docs, url } },
    create(context) {
      // ESLint fills in `defaultOptions` only from 9.15 on.
      const options = defaults.map((option, index) => ({ ...option, ...context.options[index] }));
      return create(context, options as readonly object[] as Options);
    },
  };
}

export function messagesOf(rule: RuleName): Record<string, string> {
  return { ...MESSAGES[rule], [SUGGESTION_MESSAGE_ID]: "{{description}}" };
}
