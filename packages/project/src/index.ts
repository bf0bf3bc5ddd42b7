// What the plugin and the command may use to read a project.
export { analyzeLazily } from "./analyze.ts";
export { type Compiler, loadCarriedCompiler } from "./compiler.ts";
export { componentOf, parseSource } from "./components/component.ts";
export { frameworkOf } from "./components/kinds.ts";
export { contentOf, type Directive, DisableComments, RULE_PREFIX, type SourceComment } from "./disable-comments.ts";
export {
  globalFilesOf,
  type GlobalImports,
  ImportedGlobals,
  mayAffectGlobals,
  mayImportGlobalsFrom,
} from "./globals.ts";
export { GrowingProgram } from "./growing-program.ts";
export {
  affectsGlobals,
  configFileOf,
  globalNamesOf,
  readDirectoryWith,
  VERSIONS_WITH_INTERNALS,
} from "./internals.ts";
export { Loader, type TextSource } from "./loader.ts";
export { withKnownValues } from "./option-values.ts";
export * from "./paths.ts";
export { type Project, ProjectFinder } from "./projects.ts";
export { createResolver, type Resolver } from "./resolver.ts";
export { hasStandardLibrary, NoStandardLibrary } from "./standard-library.ts";
export { firstSyntaxError, isMisreadJavaScript } from "./syntax.ts";
export { type Tsconfig, TsconfigReader } from "./tsconfig.ts";
