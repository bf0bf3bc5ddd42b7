// A run that could not check or report everything never looks like a clean one.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { LIMITS } from "@comparator-contract/core";
import { describe, expect, test } from "vitest";
import { BROKEN, command, createProject, ENVIRONMENT, LAWFUL, read, run } from "./support.ts";

describe.skipIf(!fs.existsSync("/dev/full"))("a report that cannot be written", () => {
  const project = createProject({ "a.ts": BROKEN });
  const shell = (script) =>
    spawnSync("sh", ["-c", script, "sh", process.execPath, command(), "--format=sarif"], {
      cwd: project,
      env: { ...ENVIRONMENT, NODE_DISABLE_COMPILE_CACHE: "1" },
      encoding: "utf8",
    });

  test.each([
    ["at all", '"$@" > /dev/full', "no space left on device"],
    ["to its end", 'ulimit -f 1; "$@" > report.sarif', "file too large"],
  ])("%s is exit 2, with one line", (_, script, cause) => {
    expect(shell(script)).toMatchObject({ status: 2, stderr: `comparator-lint: Cannot write the report: ${cause}.\n` });
  });

  test("because the reader has left is no error", () => {
    expect(shell('{ "$@"; echo $? >&2; } | true').stderr).toBe("1\n");
  });
});

test("--output-file gets the report, without colour, and the exit code stays", () => {
  const project = createProject({ "a.ts": BROKEN });
  expect(run(project, ["-o", "reports/lint.txt"], { FORCE_COLOR: "1" })).toMatchObject({ status: 1, stdout: "" });
  expect(String(read(project, "reports/lint.txt"))).toBe(run(project).stdout);
  expect(run(project, ["-o", "reports"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("reports: Cannot write"),
  });
});

describe("the summary", () => {
  const project = createProject({ "ok.ts": LAWFUL, "huge.ts": BROKEN + " ".repeat(LIMITS.fileSize) });

  test("counts and names a file that is not checked, even with --quiet", () => {
    const named = "Not checked, or only in part: huge.ts.\n";
    expect(run(project, ["--quiet"]).stdout).toBe(
      `No findings, but the check is incomplete (1 file checked, 1 could not be).\n${named}`,
    );
    expect(run(project, ["--quiet", "--format=json"]).stderr).toBe(`comparator-lint: ${named}`);
  });

  test("is not clean after a path that cannot be read", () => {
    expect(run(project, ["ok.ts", "gone.ts"]).stdout).toBe(
      "No findings, but the check is incomplete (1 file checked).\n",
    );
  });
});
