// The progress bar of a long run.
import { SingleBar } from "cli-progress";

/** A run that ends sooner than this shows nothing. */
const QUIET_MS = 1000;

export interface Progress {
  readonly advance: (files: number) => void;
  readonly stop: () => void;
}

/** The analysis never yields to a timer, so the bar is drawn as the work is reported. Each fix pass starts it anew. */
export function startProgress(total: number, stream: NodeJS.WriteStream, quietMs = QUIET_MS): Progress {
  const format = `Checking ${total} files [{bar}] {percentage}%`;
  const bar = new SingleBar({ stream, format, barsize: 24, clearOnComplete: true, linewrap: true });
  const showsAt = performance.now() + quietMs;
  let done = 0;
  return {
    advance(files): void {
      done = (done + files) % total;
      if (bar.isActive) bar.update(done);
      else if (performance.now() >= showsAt) bar.start(total, done);
    },
    stop(): void {
      bar.stop();
    },
  };
}
