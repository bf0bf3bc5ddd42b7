// Gives a test run a folder of its own, inside the checkout so that a build there finds its dependencies.
import fs from "node:fs";
import path from "node:path";

export default function setup(project) {
  const cache = path.resolve(import.meta.dirname, "../.cache");
  fs.mkdirSync(cache, { recursive: true });
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(cache, "test-run-")));
  const empty = () => fs.rmSync(directory, { recursive: true, force: true });
  project.provide("runDirectory", directory);
  // In watch mode, a build of the old source must not outlive an edit.
  project.onTestsRerun(() => {
    empty();
    fs.mkdirSync(directory);
  });
  return empty;
}
