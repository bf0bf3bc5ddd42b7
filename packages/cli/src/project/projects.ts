// Divides the files of a run among their projects.
import { ProjectFinder, TsconfigReader, type Project as FoundProject } from "@comparator-contract/project";
import type { Target } from "../files/discover.ts";
import type { Problems } from "../problems.ts";
import { ts } from "./compiler.ts";

export interface Project extends FoundProject {
  readonly targets: Target[];
  /** Files of the run that are reported on only if a comparator of a target has its fault there. */
  readonly background: readonly Target[];
}

export function groupByProject(targets: readonly Target[], problems: Problems): Project[] {
  const finder = new ProjectFinder(ts, new TsconfigReader(ts, problems));
  const projects = new Map<FoundProject, Project>();
  for (const target of targets) {
    const found = finder.projectOf(target.path);
    const project = projects.get(found) ?? { ...found, targets: [], background: [] };
    project.targets.push(target);
    projects.set(found, project);
  }
  return [...projects.values()];
}

/** Moves the targets that are not wanted to the background. */
export function narrowTo(projects: readonly Project[], wanted: ReadonlySet<Target>): Project[] {
  return projects.map((project) => ({
    ...project,
    targets: project.targets.filter((target) => wanted.has(target)),
    background: project.targets.filter((target) => !wanted.has(target)),
  }));
}
