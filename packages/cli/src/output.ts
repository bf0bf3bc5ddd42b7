// Writes the report.
import fs from "node:fs";
import path from "node:path";
import { describeError, UsageError } from "./problems.ts";

/** To standard output, unless a file is named. */
export async function writeReport(text: string, file: string | undefined): Promise<void> {
  try {
    if (file !== undefined) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
      return;
    }
    // Node's stream for a file takes a short write, as on a disk that fills up, for a whole one.
    if (fs.fstatSync(process.stdout.fd).isFile()) fs.writeFileSync(process.stdout.fd, text);
    else if (text !== "") await writeToStream(text);
  } catch (error) {
    // The reader has seen enough, as in `comparator-lint | head`.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw new UsageError(`${file === undefined ? "" : `${file}: `}Cannot write the report: ${describeError(error)}.`);
  }
}

function writeToStream(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (error) reject(error);
      else resolve();
    });
  });
}
