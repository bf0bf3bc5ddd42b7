// Reads the few compiler options that the parser does not pass on truly.
import type { TypeScript } from "@comparator-contract/core";
import type ts from "typescript";

/** Lists no files, which is what takes the time. */
function readConfig(ts: TypeScript, file: string): ts.ParsedCommandLine | undefined {
  const host = {
    ...ts.sys,
    readDirectory: (): string[] => [],
    onUnRecoverableConfigFileDiagnostic: (): void => undefined,
  };
  return ts.getParsedCommandLineOfConfigFile(file, undefined, host);
}

/** typescript-eslint may switch on `noUnusedLocals` and `noUnusedParameters` for its own ends, whatever the tsconfig says. */
export function projectOptionsOf(ts: TypeScript, program: ts.Program): ts.CompilerOptions {
  const options = program.getCompilerOptions();
  const { configFilePath, noUnusedLocals, noUnusedParameters } = options;
  if (typeof configFilePath !== "string" || !(noUnusedLocals || noUnusedParameters)) return options;
  return readConfig(ts, configFilePath)?.options ?? options;
}
