// Builds and serves the playground once for all the browser tests.
import { servePlayground } from "../scripts/harness.ts";

export default async function setup(project) {
  const { url, close } = await servePlayground();
  project.provide("url", url);
  return close;
}
