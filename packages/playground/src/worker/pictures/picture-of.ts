// Chooses the picture for a finding.
import type { InspectedFile } from "@comparator-contract/core";
import type { Picture } from "../../picture.ts";
import { backwardPicture } from "./backward-picture.ts";
import { tracedPicture } from "./traced-picture.ts";

export function pictureOf(finding: InspectedFile["findings"][number]): Picture | undefined {
  const { messageId, witness } = finding;
  const calls = finding.calls();
  return witness && calls ? tracedPicture(messageId, witness, calls) : backwardPicture(finding);
}
