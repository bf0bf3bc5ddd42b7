// Decides whether the output is coloured.
import { isatty } from "node:tty";
import picocolors from "picocolors";
import type { Options } from "../options.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** `--color` or `--no-color` decides, then `NO_COLOR`, then `FORCE_COLOR`, then whether the output is a terminal. */
export function chooseColors({ color, outputFile }: Pick<Options, "color" | "outputFile">): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = isatty(process.stdout.fd) && TERM !== "dumb";
  const isWanted = FORCE_COLOR === undefined ? isTerminal : !["0", "false"].includes(FORCE_COLOR);
  return picocolors.createColors(color ?? (outputFile === undefined && !NO_COLOR && isWanted));
}
