// Divides the files of a run among their projects.
import { ProjectFinder, TsconfigReader, type Project } from "@comparator-contract/project";
import { digest, record } from "../files/probes.ts";
import type { Layout } from "../lint/plan.ts";
import { Problems } from "../problems.ts";
import { ts } from "./compiler.ts";

const createFinder = (problems: Problems): ProjectFinder => new ProjectFinder(ts, new TsconfigReader(ts, problems));

/** A worker, or a run whose layout is cached, has been told what is wrong with the configs. */
let finder = createFinder(new Problems());

export function projectOf(file: string): Project {
  return finder.projectOf(file);
}

export function groupByProject(files: readonly string[]): Layout {
  const problems = new Problems();
  finder = createFinder(problems);
  const members = new Map<Project, string[]>();
  const [, probes] = record(() => {
    for (const file of files) {
      const project = projectOf(file);
      if (!members.get(project)?.push(file)) members.set(project, [file]);
    }
  });
  const taken = new Set<string>();
  const groups = [...members].map(([{ directory, options, references, fileNames }, own]) => {
    let id = digest([directory, options, references.map((config) => [config.options, [...config.fileNames]])]);
    // The JavaScript and the TypeScript that no tsconfig lists may get equal options.
    while (taken.has(id)) id = digest(id);
    taken.add(id);
    return { id, listing: digest([...fileNames]), files: own };
  });
  return { groups, problems: problems.list(), probes };
}
