// The modules that build/generated-modules.ts supplies.
declare module "virtual:rule-examples" {
  const examples: readonly import("./protocol.ts").RuleExample[];
  export default examples;
}

declare module "virtual:standard-library" {
  const texts: Readonly<Record<string, string>>;
  export default texts;
}
