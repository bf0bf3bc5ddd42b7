// Runs the built command on a clone, as a new user would: `recommended`, with nothing installed or configured.
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Grounds, RuleName } from "@comparator-contract/core";
import type { Reported } from "../corpus/expected.ts";

const COMMAND = fileURLToPath(new URL("../../dist/cli/bin.js", import.meta.url));

/** Code that a team would not lint, because it is built or someone else's. */
const NOT_OWN_SOURCE =
  /(^|\/)(vendors?|third[-_]?party|3rd[-_]?party|dist|\.yarn|\w+-\d+\.[\d.]+|(public|static|assets|www)\/(.*\/)?libs?)\/|[.-](min|bundle)\.js$/i;
const MINIFIED_COLUMN = 500;

export interface CloneFinding extends Reported {
  readonly grounds: Grounds;
  readonly message: string;
}

export function commitOf(clone: string): string {
  return execFileSync("git", ["-C", clone, "rev-parse", "HEAD"], { encoding: "utf8" }).trim();
}

/** The parts of a SARIF result that are read here. */
interface Result {
  readonly ruleId: string;
  readonly message: { readonly text: string };
  readonly properties: { readonly grounds: Grounds };
  readonly locations: readonly [
    { physicalLocation: { artifactLocation: { uri: string }; region: { startLine: number; startColumn: number } } },
  ];
}

function findingOf({
  ruleId,
  locations,
  message,
  properties,
}: Result): CloneFinding & { file: string; column: number } {
  const { artifactLocation, region } = locations[0].physicalLocation;
  const file = decodeURIComponent(artifactLocation.uri);
  return {
    file,
    column: region.startColumn,
    location: `${file}:${region.startLine}:${region.startColumn}`,
    rule: path.posix.basename(ruleId) as RuleName,
    grounds: properties.grounds,
    // SARIF doubles each brace.
    message: message.text.replace(/([{}])\1/g, "$1"),
  };
}

export function lintClone(clone: string): CloneFinding[] {
  const { stdout, stderr } = spawnSync(process.execPath, [COMMAND, "--format", "sarif", "."], {
    cwd: clone,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!stdout.startsWith("{") || stderr.includes("internal error")) throw new Error(`${clone}: ${stderr}`);
  const results = (JSON.parse(stdout) as { runs: { results: Result[] }[] }).runs[0]?.results ?? [];
  const all = results.filter(({ ruleId }) => ruleId.startsWith("comparator-contract/")).map(findingOf);
  const minified = new Set(all.filter(({ column }) => column > MINIFIED_COLUMN).map(({ file }) => file));
  return all.filter(({ file }) => !NOT_OWN_SOURCE.test(file) && !minified.has(file));
}
