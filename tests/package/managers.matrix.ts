// Each line of docs/setup.md that installs the package, run in a fresh project.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import {
  createScratch,
  install,
  locked,
  packPlugin,
  placesIn,
  ROOT,
  run,
  snapshotRepository,
  succeed,
} from "./scratch.ts";

const NAME = "eslint-plugin-comparator-contract";

const FILES = {
  "package.json": { name: "fresh", private: true },
  "eslint.config.mjs": `import plugin from "${NAME}"; export default [plugin.configs.recommended];`,
  "src/sizes.js": "export const sizes = [10, 9];",
  "src/main.js": `import { sizes } from "./sizes.js";\nexport const sorted = sizes.toSorted();`,
};

const pnpm = { bin: "pnpm", add: ["add", "--save-dev"], exec: ["exec"], allowsByCommit: true };
const yarn = { bin: "yarn", add: ["add", "--dev"] };

const MANAGERS = [
  { name: "npm", bin: "npm", add: ["install", "--save-dev"], exec: ["exec", "--no", "--"] },
  { name: "pnpm 10", from: "pnpm@10", ...pnpm },
  { name: "pnpm 12", from: "pnpm@12", ...pnpm },
  // Yarn 1 enforces `engines`, and a dependency of ESLint 10 asks for Node 22.
  { name: "Yarn 1", from: "yarn@1", ...yarn, exec: ["--silent"], eslint: "eslint@9" },
  { name: "Yarn 4", from: "@yarnpkg/cli-dist@4", ...yarn, exec: [], takes: ["tarball"] },
];

const sources = {};
let registry;
let commit;

beforeAll(async () => {
  sources.tarball = `file:${await packPlugin()}`;
  const repository = await snapshotRepository();
  sources["git URL"] = `git+${pathToFileURL(repository)}`;
  commit = (await succeed(repository, "git", "rev-parse", "HEAD")).trim();
  registry = (await succeed(ROOT, "npm", "config", "get", "registry")).trim();
});

describe.each(MANAGERS)(
  "$name",
  ({ from, bin, add, exec, allowsByCommit, takes = ["tarball", "git URL"], eslint = locked("eslint") }) => {
    let command;

    beforeAll(async () => {
      const tools = createScratch({ "package.json": { private: true } });
      if (from) await install(tools, from);
      // Yarn does not read npm's settings, and must talk to nothing but the registry.
      const variables =
        {
          "yarn@1": [`YARN_REGISTRY=${registry}`, "YARN_DISABLE_SELF_UPDATE_CHECK=true"],
          "@yarnpkg/cli-dist@4": [`YARN_NPM_REGISTRY_SERVER=${registry}`, "YARN_ENABLE_TELEMETRY=0"],
        }[from] ?? [];
      command = [
        "env",
        `PATH=${path.join(tools, "node_modules/.bin")}${path.delimiter}${process.env.PATH}`,
        ...variables,
        bin,
      ];
    });

    test.each(takes)("from a %s, with no TypeScript, both tools report a fault", async (source) => {
      const project = createScratch(FILES);
      const isPinned = source === "git URL" && allowsByCommit;
      const plugin = `${NAME}@${sources[source]}${isPinned ? `#${commit}` : ""}`;
      await succeed(project, ...command, ...add, eslint, plugin, ...(isPinned ? [`--allow-build=${plugin}`] : []));
      for (const tool of ["eslint", "comparator-lint"]) {
        const output = await run(project, ...command, ...exec, tool, "--format", "json", "src");
        expect(placesIn(output, project), tool).toEqual(["src/main.js:2 require-comparator"]);
      }
    });
  },
);
