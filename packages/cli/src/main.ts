// Reads the call, and turns what goes wrong into an exit code.
import { CommanderError } from "commander";
import { loadConfig } from "./config.ts";
import { openInput } from "./files/input.ts";
import { escapeText } from "./format/escape.ts";
import { parseOptions } from "./options.ts";
import { writeReport } from "./output.ts";
import { UsageError } from "./problems.ts";
import { run } from "./run.ts";

/** Gives the exit code: 0 when clean, 1 on errors, 2 on a wrong call. */
export async function main(argv: readonly string[], entry: URL): Promise<number> {
  try {
    const options = parseOptions(argv);
    const changes = await openInput(options);
    const config = loadConfig(options);
    if (options.explain === undefined) return await run({ options, config, changes, entry });
    const { explain } = await import("./explain/explain.ts");
    await writeReport(await explain(options.explain, options, config), options.outputFile);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError) console.error(`comparator-lint: ${escapeText(error.message)}`);
    else console.error("comparator-lint: Internal error.", error);
    return 2;
  }
}
