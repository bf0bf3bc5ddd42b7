// The progress bar of a long run.
import { SingleBar } from "cli-progress";

/** A run that ends sooner than this shows nothing. */
const QUIET_MS = 1000;

export interface Progress {
  readonly update: (filesDone: number) => void;
  readonly stop: () => void;
}

/** The analysis never yields to a timer, so the bar is drawn as the work is reported. */
export function startProgress(total: number, stream: NodeJS.WriteStream, quietMs = QUIET_MS): Progress {
  const format = `Checking ${total} files [{bar}] {percentage}%`;
  const bar = new SingleBar({ stream, format, barsize: 24, clearOnComplete: true, linewrap: true });
  const showsAt = performance.now() + quietMs;
  return {
    update(filesDone): void {
      // A full bar would stop itself.
      const done = Math.min(filesDone, total - 0.5);
      if (bar.isActive) bar.update(done);
      else if (performance.now() >= showsAt) bar.start(total, done);
    },
    stop(): void {
      bar.stop();
    },
  };
}
