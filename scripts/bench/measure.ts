import { spawnSync } from "node:child_process";

export interface Cost {
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

export interface Measured extends Cost {
  readonly stdout: string;
}

/** Loaded into the measured process, where it sends the operating system's own account to descriptor 3. */
const USAGE_REPORTER = `data:text/javascript,${encodeURIComponent(
  'import fs from "node:fs"; process.on("exit", () => fs.writeSync(3, JSON.stringify(process.resourceUsage())));',
)}`;

/** Runs a linter in a new Node process. Exit code 1 only means that it found something. */
export function measure(args: readonly string[], cwd: string): Measured {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ["--import", USAGE_REPORTER, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const wallSeconds = (performance.now() - start) / 1000;
  if ((status !== 0 && status !== 1) || stdout === "") throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);

  const usage = JSON.parse(output[3] ?? "") as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { wallSeconds, cpuSeconds, peakMegabytes: usage.maxRSS / 1024, stdout };
}

/** By nearest rank. */
export function percentile(values: readonly number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
  if (value === undefined) throw new RangeError("Nothing was measured.");
  return value;
}

export function medianCost(costs: readonly Cost[]): Cost {
  const median = (field: keyof Cost): number =>
    percentile(
      costs.map((cost) => cost[field]),
      0.5,
    );
  return {
    wallSeconds: median("wallSeconds"),
    cpuSeconds: median("cpuSeconds"),
    peakMegabytes: median("peakMegabytes"),
  };
}

/** Projects run one after another, so times add up and the peak is the highest one. */
export function totalCost(costs: readonly Cost[]): Cost {
  return {
    wallSeconds: sum(costs.map((cost) => cost.wallSeconds)),
    cpuSeconds: sum(costs.map((cost) => cost.cpuSeconds)),
    peakMegabytes: Math.max(...costs.map((cost) => cost.peakMegabytes)),
  };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
