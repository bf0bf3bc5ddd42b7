import ts from "typescript";

/** The ordinary program of a tsconfig, with every import loaded at the start. */
export function createFullProgram(tsconfig: string): ts.Program {
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  });
  if (!config) throw new Error(`Cannot read ${tsconfig}.`);
  return ts.createProgram(config.fileNames, config.options);
}

export function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
}
