// Finds the place that called a function, from the stack.

export interface Place {
  file: string;
  line: number;
  column: number;
}

type Callee = (...args: never[]) => unknown;

/** Enough to get past a built-in, such as `forEach`, that stands between the caller and the sort. */
const FRAMES = 2;

const rawFrames = (_: unknown, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

/** The stack above `callee`, as the host formats it: with source maps applied, if the host applies them. */
export function stackAbove(callee: Callee, message?: string): unknown {
  const holder: { stack?: unknown } = message ? new Error(message) : {};
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, callee);
  return holder.stack;
}

/** The caller in the code as it runs. Every sort pays for this, so V8 is asked for few frames and no formatting. */
export function callerOf(callee: Callee): Place {
  const settings = Error as { prepareStackTrace: unknown; stackTraceLimit: number };
  const { prepareStackTrace, stackTraceLimit } = settings;
  settings.prepareStackTrace = rawFrames;
  settings.stackTraceLimit = FRAMES;
  const stack = stackAbove(callee);
  settings.prepareStackTrace = prepareStackTrace;
  settings.stackTraceLimit = stackTraceLimit;

  if (Array.isArray(stack)) {
    for (const frame of stack as NodeJS.CallSite[]) {
      const file = frame.getScriptNameOrSourceURL();
      if (file) return { file, line: frame.getLineNumber() as number, column: frame.getColumnNumber() as number };
    }
  }
  return firstPlaceIn(stack) ?? { file: "<unknown>", line: 0, column: 0 };
}

/** Reads V8's `at name (file:1:2)` and `at file:1:2`, and the `name@file:1:2` of Firefox and Safari. */
export function firstPlaceIn(stack: unknown): Place | undefined {
  const match = /^(?: +at (?:.*? \((?=.*\)$))?|[^@\n]*?@)(.+):(\d+):(\d+)\)?$/m.exec(String(stack));
  return match ? { file: match[1] as string, line: Number(match[2]), column: Number(match[3]) } : undefined;
}

/** An ES module's frames name it by URL. */
export function pathOf(file: string): string {
  const path = /^file:\/\/(?:\/(?=\w:))?([^?#]*)/.exec(file)?.[1];
  return path?.replace(/(%[\da-f]{2})+/gi, decodeURIComponent) ?? file;
}
