// The command's compiler. The project's own `typescript` is never loaded.
import { createRequire } from "node:module";
import { loadCarriedCompiler } from "@comparator-contract/project";
import { preloadWithCodeCache } from "./code-cache.ts";

const require = createRequire(import.meta.url);
const common = require.resolve("@ts-morph/common");
preloadWithCodeCache(createRequire(common).resolve("./typescript"));
preloadWithCodeCache(common);

export const compiler = loadCarriedCompiler(require);

export const { ts } = compiler;
