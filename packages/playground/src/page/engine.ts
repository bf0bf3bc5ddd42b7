// The page's end of the worker: keeps one question in flight, and replaces a worker that hangs or fails to load.
import type { Detail, Input, Question, Reply, Report } from "../protocol.ts";

/** The engine's budgets count steps, but the compiler's checker has none. */
const PATIENCE_MS = 20_000;

interface Job {
  readonly question: Question;
  readonly resolve: (answer: Report | Detail | undefined) => void;
  readonly reject: (error: Error) => void;
}

/** A question that a later one overtakes before it is sent gets `undefined`. */
export class Engine {
  #worker: Worker | undefined;
  #isReady = false;
  #running: Job | undefined;
  #waiting: Job | undefined;
  #timer: number | undefined;

  report(input: Input): Promise<Report | undefined> {
    return this.#ask({ input }) as Promise<Report | undefined>;
  }

  detail(input: Input, result: number): Promise<Detail | undefined> {
    return this.#ask({ input, result }) as Promise<Detail | undefined>;
  }

  #ask(question: Question): Promise<Report | Detail | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting?.resolve(undefined);
      this.#waiting = { question, resolve, reject };
      this.#sendNext();
    });
  }

  #sendNext(): void {
    if (!this.#waiting) return;
    this.#worker ??= this.#start();
    if (!this.#isReady || this.#running) return;
    [this.#running, this.#waiting] = [this.#waiting, undefined];
    this.#worker.postMessage(this.#running.question);
    this.#timer = window.setTimeout(() => {
      this.#giveUp(`It was stopped after ${PATIENCE_MS / 1000} seconds. Edit the code to try again.`);
    }, PATIENCE_MS);
  }

  #start(): Worker {
    const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("ready" in data) this.#isReady = true;
      else if ("answer" in data) this.#running?.resolve(data.answer);
      else this.#running?.reject(new Error(data.failure));
      this.#finish();
    };
    worker.onerror = () => {
      this.#giveUp("The checker could not be loaded. Edit the code to try again.");
    };
    return worker;
  }

  #giveUp(reason: string): void {
    this.#worker?.terminate();
    if (!this.#running) [this.#running, this.#waiting] = [this.#waiting, undefined];
    this.#running?.reject(new Error(reason));
    [this.#worker, this.#isReady] = [undefined, false];
    this.#finish();
  }

  #finish(): void {
    clearTimeout(this.#timer);
    this.#running = undefined;
    this.#sendNext();
  }
}
