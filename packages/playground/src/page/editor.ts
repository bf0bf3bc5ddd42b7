// The code editor, with its squiggles and their messages.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { TextEdit } from "@comparator-contract/core";
import { classHighlighter } from "@lezer/highlight";
import type { Report } from "../protocol.ts";
import { element, prose } from "./dom.ts";

export interface EditorEvents {
  readonly onEdit: (isTyped: boolean) => void;
  readonly onMove: () => void;
}

function diagnosticsOf({ syntaxError, results }: Report): Diagnostic[] {
  if (syntaxError)
    return [{ from: syntaxError.start, to: syntaxError.end, severity: "hint", message: syntaxError.message }];
  return results
    .filter((result) => result.kind === "fault")
    .map(({ start, end, severity, rule, message }) => ({
      from: start,
      to: end,
      severity,
      source: rule,
      message,
      renderMessage: () => element("span", "", ...prose(message)),
    }));
}

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, { onEdit, onMove }: EditorEvents) {
    // Tab is left unbound, so that it moves the focus on.
    const keys = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap];
    const extensions = [
      lineNumbers(),
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      placeholder("Paste a comparator, or pick an example."),
      keymap.of([...keys, { key: "F8", run: nextDiagnostic, shift: previousDiagnostic }]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, transactions }) => {
        if (docChanged) onEdit(transactions.some((one) => one.isUserEvent("input.type") || one.isUserEvent("delete")));
        else if (selectionSet) onMove();
      }),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  get code(): string {
    return this.#view.state.doc.toString();
  }

  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  lineAt(position: number): number {
    return this.#view.state.doc.lineAt(position).number;
  }

  /** Undo brings the old code back. */
  replace(code: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert: code };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, annotations: isolateHistory.of("full") });
  }

  repair(edits: readonly TextEdit[]): void {
    this.#view.dispatch({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      selection: { anchor: Math.min(...edits.map(({ start }) => start)) },
      annotations: isolateHistory.of("full"),
    });
  }

  moveTo(position: number): void {
    this.#view.dispatch({ selection: { anchor: position } });
    // Only the editor's own box scrolls, so that the page stays on the result.
    this.#view.scrollDOM.scrollTop = this.#view.lineBlockAt(position).top - this.#view.scrollDOM.clientHeight / 3;
  }

  underline(report: Report): void {
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnosticsOf(report)));
  }
}
