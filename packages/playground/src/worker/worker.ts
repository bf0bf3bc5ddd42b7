// The worker's entry: answers the page's questions, one at a time.
import type { Detail, Input, Question, Reply, Report } from "../protocol.ts";
import { analyse, type Analysis, isStackOverflow } from "./analysis.ts";

const TOO_DEEP = "This code is nested too deeply to check. Paste just the comparator and its helpers.";

let last: { readonly key: string; readonly analysis: Analysis } | undefined;

function analysisOf(input: Input): Analysis {
  const key = `${input.language} ${input.preset} ${input.code}`;
  if (last?.key !== key) last = { key, analysis: analyse(input) };
  return last.analysis;
}

function answerTo({ input, result }: Question): Report | Detail {
  const { report, details } = analysisOf(input);
  return result === undefined ? report : (details[result]?.() ?? { repairs: [], keys: [] });
}

function send(reply: Reply): void {
  postMessage(reply);
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  try {
    send({ answer: answerTo(data) });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    send({ failure: isStackOverflow(error) ? TOO_DEEP : `The checker itself failed on this code: ${reason}` });
  }
});
send({ ready: true });
