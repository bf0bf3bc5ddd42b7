// The command's compiler, which reads the files as the run sees them. The project's own `typescript` is never loaded.
import { createRequire } from "node:module";
import { loadCarriedCompiler, readDirectoryWith } from "@comparator-contract/project";
import type { System } from "typescript";
import { tryDecode } from "../files/encoding.ts";
import { realPath } from "../files/paths.ts";
import { probeEntries, probeKind, tryProbeContent } from "../files/probes.ts";

export const compiler = loadCarriedCompiler(createRequire(import.meta.url));

export const { ts } = compiler;

Object.assign(ts.sys, {
  readFile: (file) => tryDecode(tryProbeContent("config", file)),
  fileExists: (file) => probeKind(file) === "file",
  directoryExists: (directory) => probeKind(directory) === "directory",
  getDirectories: (directory) => probeEntries(directory).directories,
  readDirectory: readDirectoryWith(ts, probeEntries),
  realpath: (file) => (probeKind(file) ? realPath(file) : file),
} satisfies Partial<System>);
