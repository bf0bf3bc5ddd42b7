// What the plugin and the command may use to read a project.
export { type Compiler, internalsOf, loadCarriedCompiler, onUnknownGlobal } from "./compiler.ts";
export { componentOf, parseSource } from "./components/component.ts";
export { frameworkOf } from "./components/kinds.ts";
export { affectsGlobals, globalFilesOf, ImportedGlobals, mayAffectGlobals } from "./globals.ts";
export { createLazyProgram, type LazyProgram } from "./lazy-program.ts";
export { Loader, type TextSource } from "./loader.ts";
export * from "./paths.ts";
export { type Project, ProjectFinder } from "./projects.ts";
export { createResolver, type Resolver } from "./resolver.ts";
export { firstSyntaxError, isMisreadJavaScript } from "./syntax.ts";
export { type Tsconfig, TsconfigReader } from "./tsconfig.ts";
