// Builds comparator-lint and runs it where npm was called: on the given paths, or else on the demo project.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { parseOptions } from "../packages/cli/src/options.ts";

const EXIT_FINDINGS = 1;
const EXIT_WRONG_CALL = 2;

const root = path.dirname(import.meta.dirname);

function start(args: readonly string[]): number {
  const built = spawnSync("npm run --silent build", { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (built.status !== 0) return EXIT_WRONG_CALL;
  if (namesPath(args)) return lint(args);

  console.error("Linting the demo project. For your own code: npm start -- <path>\n");
  const status = lint([...args, path.join(root, "fixtures", "demo")]);
  // The demo is faulty on purpose, so finding its faults is a success.
  return status === EXIT_FINDINGS ? 0 : status;
}

function namesPath(args: readonly string[]): boolean {
  // With no path the parser supplies ".", which is then not among the arguments.
  return parseOptions(args).paths.some((given) => args.includes(given));
}

function lint(args: readonly string[]): number {
  const bin = path.join(root, "dist", "cli", "bin.js");
  const { status } = spawnSync(process.execPath, [bin, ...args], { cwd: process.env.INIT_CWD, stdio: "inherit" });
  return status ?? EXIT_WRONG_CALL;
}

try {
  process.exitCode = start(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Error)) throw error;
  // The argument parser throws once it has printed the help, the version or what is wrong with the call.
  if (!("exitCode" in error)) console.error(error.message);
  process.exitCode = "exitCode" in error && error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
}
