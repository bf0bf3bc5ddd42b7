// Keeps the squiggles and the results panel in step with the input.
import { type Input, MAX_CODE_LENGTH, type Repair, type Report, type Result } from "../protocol.ts";
import { button, byId, type Child, element, prose } from "./dom.ts";
import type { Editor } from "./editor.ts";
import { Engine } from "./engine.ts";
import { resultView, tagOf } from "./result-view.ts";

/** Squiggles follow each key at once. The panel waits for a pause, so that it never holds up the next squiggle. */
const PAUSE_MS = 200;
const MAX_TITLE = 80;

const notice = (className: string, title: string, ...text: Child[]): HTMLElement =>
  element("div", `notice ${className}`, element("h2", "", title), element("p", "", ...text));

function countOf({ results }: Report): string {
  const faults = results.filter(({ kind }) => kind === "fault").length;
  return faults === 1 ? "1 problem" : `${faults || "No"} problems`;
}

export class Results {
  readonly #engine = new Engine();
  readonly #panel = byId("result", HTMLElement);
  readonly #list = byId("result-list", HTMLElement);
  readonly #status = byId("status", HTMLElement);
  readonly #editor: Editor;
  /** The latest input, and what is known of it so far. An answer about any other is dropped. */
  #current: { readonly input: Input; report?: Report; selected?: number } | undefined;
  #timer: number | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  async check(input: Input, isTyped: boolean): Promise<void> {
    const current: { input: Input; report?: Report } = (this.#current = { input });
    clearTimeout(this.#timer);
    this.#panel.ariaBusy = "true";
    if (input.code.length > MAX_CODE_LENGTH) {
      const [length, limit] = [input.code.length, MAX_CODE_LENGTH].map((count) => count.toLocaleString("en"));
      const text = `It has ${length} characters, and the playground takes ${limit}. Paste just the comparator and its helpers, or run \`comparator-lint\` on the file.`;
      // The editor may still be in the middle of the edit.
      await Promise.resolve();
      this.#refuse(notice("problem", "This code is too long to check", ...prose(text)), "Too long");
      return;
    }
    try {
      const report = await this.#engine.report(input);
      if (!report || current !== this.#current) return;
      this.#editor.underline(report);
      this.#status.textContent = report.syntaxError ? "Does not parse" : countOf(report);
      this.#timer = window.setTimeout(
        () => {
          current.report = report;
          this.#showReport(report);
        },
        isTyped ? PAUSE_MS : 0,
      );
    } catch (error) {
      if (current === this.#current) this.#fail(error);
    }
  }

  /** Shows the result that the cursor is in, if it is in one. */
  followCursor(): void {
    const index = this.#indexAtCursor();
    if (index !== undefined && index !== this.#current?.selected) void this.#select(index);
  }

  #indexAtCursor(): number | undefined {
    const { cursor } = this.#editor;
    const results = this.#current?.report?.results ?? [];
    const holds = ({ start, end }: Pick<Result, "start" | "end">): boolean => start <= cursor && cursor <= end;
    const exact = results.findIndex((result) => result.kind === "fault" && holds(result));
    const near = results.findIndex((result) => holds(result.kind === "fault" ? result.within : result));
    return [exact, near].find((index) => index >= 0);
  }

  #showReport({ syntaxError, results }: Report): void {
    const rows = results.map((result, index) => this.#rowFor(result, index));
    this.#list.replaceChildren(...rows);
    if (syntaxError?.parsesAsTypeScript) {
      const control = button("primary", () => (this.#editor.language = "ts"), "Switch to TypeScript");
      this.#show(notice("", "This is TypeScript", "It has types, which JavaScript does not allow. ", control));
    } else if (syntaxError) {
      const text = `Line ${this.#editor.lineAt(syntaxError.start)}: ${syntaxError.message}`;
      this.#show(notice("", "The code does not parse yet", text));
    } else if (results.length === 0) {
      const text =
        "Paste one function of two parameters, or a sort such as `list.sort((a, b) => a - b)`. Or pick an example above.";
      this.#show(notice("", "No comparator here", ...prose(text)));
    } else void this.#select(this.#indexAtCursor() ?? 0);
  }

  #rowFor(result: Result, index: number): HTMLElement {
    const current = this.#current;
    const choose = (): void => {
      if (current !== this.#current) return;
      this.#editor.moveTo(result.start);
      void this.#select(index);
    };
    const title = result.kind === "fault" ? result.rule : current?.input.code.slice(result.start, result.end);
    const place = element("span", "place", `line ${this.#editor.lineAt(result.start)}`);
    return button("result-row", choose, tagOf(result), element("code", "", title?.slice(0, MAX_TITLE)), place);
  }

  async #select(index: number): Promise<void> {
    const current = this.#current;
    const result = current?.report?.results[index];
    if (!current || !result) return;
    current.selected = index;
    this.#panel.ariaBusy = "true";
    for (const [at, row] of [...this.#list.children].entries()) row.ariaCurrent = String(at === index);
    const apply = ({ edits }: Repair): void => {
      // The panel lags behind typing, and its edits would then land in the wrong place.
      if (current !== this.#current) return;
      this.#editor.repair(edits);
    };
    try {
      const detail = await this.#engine.detail(current.input, index);
      if (!detail || current !== this.#current || current.selected !== index) return;
      const line = this.#editor.lineAt(result.start);
      this.#show(
        resultView(result, detail, { code: current.input.code, line, apply, isLone: current.report?.isLone === true }),
      );
    } catch (error) {
      if (current === this.#current) this.#show(failureNotice(error));
    }
  }

  #fail(error: unknown): void {
    this.#refuse(failureNotice(error), "Not checked");
  }

  #refuse(view: HTMLElement, status: string): void {
    this.#editor.underline({ results: [] });
    this.#list.replaceChildren();
    this.#status.textContent = status;
    this.#show(view);
  }

  #show(view: HTMLElement): void {
    // A button that was pressed is about to go, and the keyboard's place must not go with it.
    if (this.#panel.contains(document.activeElement)) this.#panel.focus({ preventScroll: true });
    this.#panel.replaceChildren(view);
    this.#panel.ariaBusy = "false";
  }
}

function failureNotice(error: unknown): HTMLElement {
  const reason = error instanceof Error ? error.message : String(error);
  return notice("problem", "The check did not finish", reason);
}
