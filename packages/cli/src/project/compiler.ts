// The command's compiler. The project's own `typescript` is never loaded.
import { createRequire } from "node:module";
import { loadCarriedCompiler } from "@comparator-contract/project";

export const compiler = loadCarriedCompiler(createRequire(import.meta.url));

export const { ts } = compiler;
