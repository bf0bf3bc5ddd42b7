// The flags of the command.
import { PRESETS, type PresetName, type RuleName } from "@comparator-contract/core";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { refuseToOverwrite } from "./files/names.ts";
import { escapeText } from "./format/escape.ts";
import { UsageError } from "./problems.ts";
import { ruleNamed } from "./rule-config.ts";

const FORMATS = ["text", "json", "sarif", "github", "gitlab"] as const;
const STDIN_FILENAME = "stdin.ts";
/** These change the working copy, which is not what `--staged` and `--stdin` read. */
const WRITERS = ["fix", "fixSuggestions", "suppressAll", "suppressRule", "pruneSuppressions"];

export interface Options {
  readonly paths: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly preset: PresetName;
  readonly rule?: readonly string[];
  readonly config?: string;
  readonly configLookup?: boolean;
  readonly ignorePattern?: readonly string[];
  readonly only?: readonly RuleName[];
  readonly changed?: string;
  readonly staged?: boolean;
  readonly stdin?: boolean;
  readonly stdinFilename?: string;
  readonly outputFile?: string;
  readonly cache?: boolean;
  readonly cacheLocation?: string;
  readonly concurrency: number | "auto";
  readonly quiet?: boolean;
  readonly reportUnusedDisableDirectives?: boolean;
  readonly suppressAll?: true;
  readonly suppressRule?: readonly RuleName[];
  readonly suppressionsLocation?: string;
  readonly pruneSuppressions?: true;
  readonly passOnUnprunedSuppressions?: boolean;
  readonly includeSuppressed?: boolean;
  readonly maxWarnings?: number;
  readonly fix?: boolean;
  readonly fixSuggestions?: boolean;
  readonly diff?: boolean;
  readonly explain?: string;
  readonly inventory?: boolean;
  readonly color?: boolean;
}

/** Throws a `CommanderError` once it has printed the help, the version or what is wrong with the call. */
export function parseOptions(argv: readonly string[]): Options {
  const command = new Command("comparator-lint")
    .description("Finds broken comparators, shows the items that prove the fault, and repairs it.")
    .argument("[paths...]", "files, directories or glob patterns (default: the current directory)")
    .addOption(new Option("-f, --format <name>", "output format").choices(FORMATS).default("text"))
    .option("-o, --output-file <file>", "write the report to this file")
    .addOption(new Option("--preset <name>", "rule set").choices(Object.keys(PRESETS)).default("recommended"))
    .option("--rule <name=level>", "set a rule to off, warn or error; may be repeated", append)
    .addOption(
      new Option("--only <rule>", "report and repair this rule alone; may be repeated")
        .argParser(appendRuleNames)
        .conflicts("reportUnusedDisableDirectives"),
    )
    .option("-c, --config <file>", "JSON file with settings, rules and ignores (default: comparator-lint.json)")
    .option("--no-config-lookup", "do not look for comparator-lint.json")
    .option("--ignore-pattern <pattern>", "skip the files that match, as in ESLint; may be repeated", append)
    .option("--changed <git-ref>", "check only the files changed since the ref, and those that use them")
    .addOption(new Option("--staged", "check what is staged, as it is in the index").conflicts(["changed", ...WRITERS]))
    .addOption(new Option("--stdin", "check standard input").conflicts(["changed", "staged", ...WRITERS]))
    .option("--stdin-filename <file>", `the file that it stands for (default: ${STDIN_FILENAME})`)
    .option("--cache", "analyse again only what has changed")
    .addOption(new Option("--cache-location <path>", "its file or directory (default: .comparator-lint-cache)"))
    .addOption(
      new Option("--concurrency <count>", "the most threads to use").argParser(parseConcurrency).default("auto"),
    )
    .option("--quiet", "report and repair errors only")
    .option("--report-unused-disable-directives", "report comments that disable our rules to no effect")
    .option("--max-warnings <count>", "exit 1 when there are more warnings than this", parseWarningLimit)
    .option("--fix", "apply the repairs that have one reading")
    .option("--fix-suggestions", "like --fix, and also take each first suggestion")
    .addOption(new Option("--diff", "print the repairs as a patch for git apply; write nothing").conflicts("format"))
    .addOption(
      new Option("--inventory", "list every comparator with its verdict").conflicts(["fix", "fixSuggestions", "diff"]),
    )
    .addOption(
      new Option("--explain <file:line[:column]>", "say all that is known of the comparator there").conflicts([
        "format",
        "diff",
        "inventory",
        "changed",
        ...WRITERS,
      ]),
    )
    .addOption(baselineOption("--suppress-all", "record the present errors, so that only new ones fail"))
    .addOption(
      baselineOption("--suppress-rule <name>", "record those of one rule; may be repeated")
        .argParser(appendRuleNames)
        .conflicts("suppressAll"),
    )
    .addOption(
      baselineOption("--prune-suppressions", "forget the recorded errors that are gone").conflicts([
        "suppressAll",
        "suppressRule",
      ]),
    )
    .option("--pass-on-unpruned-suppressions", "do not fail when recorded errors are gone")
    .option("--suppressions-location <file>", "where they are recorded (default: comparator-suppressions.json)")
    .option("--include-suppressed", "list suppressed findings in SARIF, which GitHub would show as alerts")
    .option("--color", "use colour even when the output is not a terminal")
    .option("--no-color", "use no colour")
    .version(manifest.version, "-v, --version")
    .addHelpText("after", "\nExit code: 0 when clean, 1 on errors, 2 on a wrong call.")
    .configureOutput({
      outputError: (text, write) => {
        write(`comparator-lint: ${escapeText(text.trim().replaceAll("\n", " "))}\n`);
      },
    })
    .exitOverride()
    .parse(argv, { from: "user" });

  const flags = command.opts<Omit<Options, "paths">>();
  const options = { ...flags, paths: pathsOf(command.args, flags) };
  if (options.outputFile !== undefined) refuseToOverwrite(options.outputFile, "--output-file");
  if (options.inventory && options.format !== "text" && options.format !== "json") {
    throw new UsageError(`--inventory is printed as text or json, not as ${options.format}.`);
  }
  if (options.paths.includes("")) throw new UsageError("A path is empty. Use . for the current directory.");
  return options;
}

function pathsOf(
  given: readonly string[],
  { stdin, stdinFilename, explain }: Omit<Options, "paths">,
): readonly string[] {
  if (explain !== undefined && given.length > 0) throw new UsageError("--explain takes one place, and no path.");
  if (stdin && given.length > 0) throw new UsageError("--stdin takes no path. Name the file with --stdin-filename.");
  if (stdin) return [stdinFilename ?? STDIN_FILENAME];
  if (stdinFilename !== undefined) throw new UsageError("--stdin-filename needs --stdin.");
  return given.length > 0 ? given : ["."];
}

function parseConcurrency(value: string): number | "auto" {
  if (value === "auto") return value;
  if (value === "off") return 1;
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a whole number from 1 up, auto or off.");
}

/** These write a file, which `--diff` promises not to do. */
function baselineOption(flags: string, description: string): Option {
  return new Option(flags, description).conflicts("diff");
}

function appendRuleNames(list: string, earlier: readonly RuleName[] = []): readonly RuleName[] {
  return [...earlier, ...list.split(",").map((name) => ruleNamed(name.trim()))];
}

function append(value: string, earlier: readonly string[] = []): readonly string[] {
  return [...earlier, value];
}

function parseWarningLimit(value: string): number {
  if (value === "-1") return Infinity;
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a whole number, or -1 for no limit.");
}
