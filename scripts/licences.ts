// Gathers the licence of each package whose code went into the bundles.
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type { Metafile } from "esbuild";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

/** The metafiles' paths are relative to `root`. */
export async function licencesOf(metafiles: readonly (Metafile | undefined)[], root: string): Promise<string> {
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile?.outputs ?? {}));
  const inputs = outputs.flatMap(({ inputs }) => Object.entries(inputs)).filter(([, input]) => input.bytesInOutput > 0);
  const packages = new Set(inputs.flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const licences = await Promise.all([...packages].map((directory) => licenceOf(path.resolve(root, directory))));
  const heading = "The bundles in this folder hold code from the packages below.\n";
  return [heading, ...licences.toSorted()].join(`\n${"-".repeat(80)}\n\n`);
}

async function licenceOf(directory: string): Promise<string> {
  const read = (name: string): Promise<string> => readFile(path.join(directory, name), "utf8");
  const { name, version, license } = JSON.parse(await read("package.json")) as Manifest;
  if (license === undefined) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const file = (await readdir(directory)).find((each) => /^licen[cs]e/i.test(each));
  const text = file === undefined ? "The package names this licence, and holds no text of it." : await read(file);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}
