// Reads the call, and turns what goes wrong into an exit code.
import { CommanderError } from "commander";
import { loadConfig } from "./config.ts";
import { escapeText } from "./format/escape.ts";
import { parseOptions } from "./options.ts";
import { UsageError } from "./problems.ts";

/** Gives the exit code: 0 when clean, 1 on errors, 2 on a wrong call. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    const options = parseOptions(argv);
    const config = loadConfig(options);
    // Only now, so that the help and a wrong call do not wait for the compiler to load.
    const { run } = await import("./run.ts");
    return await run(options, config);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError) console.error(`comparator-lint: ${escapeText(error.message)}`);
    else console.error("comparator-lint: Internal error.", error);
    return 2;
  }
}
