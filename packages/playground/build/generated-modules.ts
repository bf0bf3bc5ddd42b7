// The Vite plugin that supplies the modules which are made at build time. Their types are in src/generated.d.ts.
import type { Plugin } from "vite";
import { readRuleExamples } from "./rule-examples.ts";
import { readStandardLibrary } from "./standard-library.ts";

const MODULES = new Map<string, () => unknown>([
  ["virtual:rule-examples", readRuleExamples],
  ["virtual:standard-library", readStandardLibrary],
]);

export function generatedModules(): Plugin {
  return {
    name: "generated-modules",
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    load(id) {
      const read = id.startsWith("\0") ? MODULES.get(id.slice(1)) : undefined;
      return read && `export default ${JSON.stringify(read())};`;
    },
  };
}
