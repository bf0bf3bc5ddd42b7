import type { TypeScript } from "@comparator-contract/core";
import type ts from "typescript";

/** typescript-eslint may switch on `noUnusedLocals` and `noUnusedParameters` for its own ends, whatever the tsconfig says. */
export function projectOptionsOf(ts: TypeScript, program: ts.Program): ts.CompilerOptions {
  const options = program.getCompilerOptions();
  const { configFilePath, noUnusedLocals, noUnusedParameters } = options;
  if (typeof configFilePath !== "string" || !(noUnusedLocals || noUnusedParameters)) return options;
  const host = {
    ...ts.sys,
    readDirectory: (): string[] => [],
    onUnRecoverableConfigFileDiagnostic: (): void => undefined,
  };
  return ts.getParsedCommandLineOfConfigFile(configFilePath, undefined, host)?.options ?? options;
}
