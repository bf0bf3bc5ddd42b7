// Loads a framework's parser when its first component is read. Each takes longer to load than a small run takes.
// The build replaces this file with one that loads the bundled parsers: see `packages/project/build.ts`.
import { createRequire } from "node:module";
import type * as Astro from "@astrojs/compiler/sync";
import type * as Vue from "@vue/compiler-dom";
import type * as Svelte from "svelte/compiler";

interface Parsers {
  "@astrojs/compiler/sync": typeof Astro;
  "@vue/compiler-dom": typeof Vue;
  "svelte/compiler": typeof Svelte;
}

export function loadParser<Id extends keyof Parsers>(id: Id): Parsers[Id] {
  return createRequire(import.meta.filename)(id) as Parsers[Id];
}
