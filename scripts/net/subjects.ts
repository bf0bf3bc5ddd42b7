// The code that the net is cast over: the fixtures, the corpus and some of the recorded applications.
import path from "node:path";
import { readApplications } from "../applications/records.ts";
import { type Expected, readExpected } from "../corpus/expected.ts";
import { PROJECTS } from "../corpus/projects.ts";

export interface Subject {
  readonly name: string;
  readonly part: "fixtures" | "corpus" | "applications" | "other-applications";
  readonly directory: string;
  readonly labels: readonly Expected[];
}

/** Those with the most labelled findings for their size. */
const APPLICATIONS: readonly string[] = [
  "aave/interface",
  "advplyr/audiobookshelf",
  "cockpit-project/cockpit",
  "dekkerglen/CubeCobra",
  "GMOD/Apollo3",
  "gmx-io/gmx-interface",
  "kiali/kiali",
  "konveyor/tackle2-ui",
  "linagora/Twake",
  "nextstrain/auspice",
  "nightscout/cgm-remote-monitor",
  "NodeBB/NodeBB",
  "odota/web",
  "oncokb/oncokb-public",
  "online-go/online-go.com",
  "openmrs/openmrs-esm-patient-chart",
  "openshift/console",
  "ParabolInc/parabol",
  "SillyTavern/SillyTavern",
  "spinnaker/deck",
];

export function listSubjects(fixtures: string, clones: string): Subject[] {
  return [
    { name: "fixtures", part: "fixtures", directory: fixtures, labels: [] },
    ...PROJECTS.map(({ name, directory }): Subject => ({
      name,
      part: "corpus",
      directory,
      labels: readExpected(name),
    })),
    ...readApplications().map(({ repository, findings }): Subject => ({
      name: repository,
      part: APPLICATIONS.includes(repository) ? "applications" : "other-applications",
      directory: path.resolve(clones, repository),
      labels: findings ?? [],
    })),
  ];
}
