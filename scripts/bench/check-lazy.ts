// Usage: npm run measure -- lazy [project...]
// Shows that loading imports on demand changes no finding and no verdict on the corpus.
import { ensureCorpus, selectProjects } from "../corpus/projects.ts";
import { outcomesOfCommand, outcomesOfFullProgram } from "./outcomes.ts";
import { buildProducts } from "./products.ts";

const projects = selectProjects(process.argv.slice(2));
ensureCorpus();
const { command } = buildProducts();

for (const { name, tsconfig, sources } of projects) {
  for (const preset of ["recommended", "strict"] as const) {
    const lazy = outcomesOfCommand(command, tsconfig, sources, preset);
    const full = outcomesOfFullProgram(tsconfig, preset);
    const differences = [
      ...full.filter((line) => !lazy.includes(line)).map((line) => `  only in the full program: ${line}`),
      ...lazy.filter((line) => !full.includes(line)).map((line) => `  only in the command: ${line}`),
    ];
    console.log(`${name}, ${preset}: ${full.length} findings and verdicts, ${differences.length} differences`);
    for (const difference of differences) console.log(difference);
    if (differences.length > 0 || full.length === 0) process.exitCode = 1;
  }
}
