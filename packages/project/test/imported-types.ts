// A project in which each sort is faulty only by a type from another file.
const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2023"],
  types: [],
  resolveJsonModule: true,
};
const JOB = "export interface Job { eta?: number }\n";
const sorts = (type) => `export const arrange = (xs: ${type}[]) => xs.sort((a, b) => a.eta - b.eta);\n`;
const sortsJobsFrom = (specifier) => `import type { Job } from "${specifier}"; ${sorts("Job")}`;

export const USES = {
  "use-augmented.ts": `import type { Base } from "./base"; ${sorts("Base")}`,
  "use-barrel.ts": sortsJobsFrom("./barrel"),
  "use-declared.ts": sortsJobsFrom("ambient"),
  "use-global.ts": sorts("FromModule"),
  "use-json.ts": 'import rows from "./rows.json"; rows.sort();',
  "use-late.ts": `import type { Late } from "late"; ${sorts("Late")}`,
  "use-modules.ts": `import * as All from "./modules"; import { Jobs } from "./modules"; ${sorts("(All.Again.Job | Jobs.Job | typeof All.Listed.first)")}`,
  "use-namespace.ts": sorts("Space.Job"),
  "use-package.ts": sorts("FromPackage"),
  "use-polyfill.ts": sorts("FromPolyfill"),
  "use-script.ts": sorts("FromScript"),
};
/** Each way in which a type can reach a file that sorts. */
export const FILES = {
  ...USES,
  "tsconfig.json": { compilerOptions: OPTIONS },
  "job.ts": `import "./barrel"; ${JOB}`,
  "barrel.ts": 'export * from "./job";',
  "modules.ts":
    'import * as Again from "./job"; export { Again }; export * as Jobs from "./job"; export * as Listed from "./listed";',
  "listed.ts": "export declare const first: { eta?: number };",
  "base.ts": "export interface Base { name: string }",
  "augment.ts": 'export {}; declare module "./base" { interface Base { eta?: number } }',
  "ambient.d.ts": `declare module "ambient" {\n${JOB}}`,
  "global.ts": "export {}; declare global { interface FromModule { eta?: number } }",
  "script.ts": "interface FromScript { eta?: number }",
  "namespace.ts": `namespace Space {\n${JOB}}`,
  "rows.json": [10, 2],
  "setup.ts": 'import "polyfill"; export { Tool } from "tool";',
  "node_modules/tool/index.d.ts": "export class Tool {} declare global { interface FromPackage { eta?: number } }",
  "node_modules/polyfill/index.d.ts": "interface FromPolyfill { eta?: number }",
  "node_modules/late/index.d.ts": 'export * from "./inner";',
  "node_modules/late/inner.d.ts": '/// <reference path="more.d.ts" />\nexport interface Late extends More {}',
  "node_modules/late/more.d.ts": "interface More { eta?: number }",
};
