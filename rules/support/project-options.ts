// Reads what the parser's program does not tell truly of its tsconfig.
import type { TypeScript } from "@comparator-contract/core";
import { configFileOf, hasStandardLibrary, withKnownValues } from "@comparator-contract/project";
import type ts from "typescript";

const optionsByProgram = new WeakMap<ts.Program, ts.CompilerOptions | undefined>();

/**
 * The project's own options: typescript-eslint may switch on `noUnusedLocals` and `noUnusedParameters` for its own
 * ends. Undefined if the program is not to be trusted, because it lacks the library that the project asks for.
 */
export function projectOptionsOf(ts: TypeScript, program: ts.Program): ts.CompilerOptions | undefined {
  if (!optionsByProgram.has(program))
    optionsByProgram.set(program, hasStandardLibrary(program) ? readOptions(ts, program) : undefined);
  return optionsByProgram.get(program);
}

function readOptions(ts: TypeScript, program: ts.Program): ts.CompilerOptions | undefined {
  const options = program.getCompilerOptions();
  const configFile = configFileOf(options);
  if (configFile === undefined) return options;
  const unknown: unknown[] = [];
  const host = {
    ...ts.sys,
    readFile(file: string): string | undefined {
      const text = ts.sys.readFile(file);
      if (text !== undefined) unknown.push(...withKnownValues(ts, text).unknown);
      return text;
    },
    // Listing the files is what takes the time.
    readDirectory: (): string[] => [],
    onUnRecoverableConfigFileDiagnostic: (): void => undefined,
  };
  const own = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host)?.options ?? options;
  if (unknown.length > 0) return undefined;
  return options.noUnusedLocals || options.noUnusedParameters ? own : options;
}
