// Divides the files of a run among their projects.
import { ProjectFinder, TsconfigReader, type Project as FoundProject } from "@comparator-contract/project";
import type { Target } from "../files/discover.ts";
import { realPath } from "../files/paths.ts";
import type { Problems } from "../problems.ts";
import { ts } from "./compiler.ts";

export interface Project extends FoundProject {
  readonly targets: Target[];
  /** Files of the run that are reported on only if a comparator of a target has its fault there. */
  readonly background: readonly Target[];
}

export interface Layout {
  readonly projects: readonly Project[];
  /** The tsconfigs, and all that was read to make sense of them. */
  readonly configFiles: ReadonlySet<string>;
}

export function groupByProject(targets: readonly Target[], problems: Problems): Layout {
  const configFiles = new Set<string>();
  const readFile = (file: string): string | undefined => {
    configFiles.add(realPath(file));
    return ts.sys.readFile(file);
  };
  const recording = Object.create(ts, { sys: { value: { ...ts.sys, readFile } } }) as typeof ts;
  const finder = new ProjectFinder(ts, new TsconfigReader(recording, problems));
  const projects = new Map<FoundProject, Project>();
  for (const target of targets) {
    const found = finder.projectOf(target.path);
    const project = projects.get(found) ?? { ...found, targets: [], background: [] };
    project.targets.push(target);
    projects.set(found, project);
  }
  return { projects: [...projects.values()], configFiles };
}

/** Moves the targets that are not wanted to the background. */
export function narrowTo(projects: readonly Project[], wanted: ReadonlySet<Target>): Project[] {
  return projects.map((project) => ({
    ...project,
    targets: project.targets.filter((target) => wanted.has(target)),
    background: project.targets.filter((target) => !wanted.has(target)),
  }));
}
