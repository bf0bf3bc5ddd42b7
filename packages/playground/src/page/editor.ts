// The code editor, with its language, its history, and its squiggles with their messages.
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  redo,
  redoDepth,
  undo,
  undoDepth,
} from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, runScopeHandlers } from "@codemirror/view";
import type { TextEdit } from "@comparator-contract/core";
import { classHighlighter } from "@lezer/highlight";
import type { Input, Report } from "../protocol.ts";
import { element, prose } from "./dom.ts";

export interface EditorEvents {
  readonly onEdit: (isTyped: boolean) => void;
  readonly onMove: () => void;
}

type Language = Input["language"];

/** The language is part of the editor's state, so that undoing an example brings the old one back with the code. */
const setLanguage = StateEffect.define<Language>();
const languageSetBy = ({ effects }: Transaction): Language | undefined =>
  effects.findLast((effect): effect is StateEffect<Language> => effect.is(setLanguage))?.value;
const languageField = StateField.define<Language>({
  create: () => "ts",
  update: (language, transaction) => languageSetBy(transaction) ?? language,
});

/** The keys that work wherever the focus is. */
const PAGE_SCOPE = "page";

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
      languageField,
      invertedEffects.of((one) => (languageSetBy(one) ? [setLanguage.of(one.startState.field(languageField))] : [])),
      keymap.of(historyKeymap.map((binding) => ({ ...binding, scope: PAGE_SCOPE }))),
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
        if (docChanged || transactions.some(languageSetBy))
          onEdit(transactions.some((one) => one.isUserEvent("input.type") || one.isUserEvent("delete")));
        else if (selectionSet) onMove();
      }),
    ];
    this.#view = new EditorView({ parent, extensions });
    addEventListener("keydown", (event) => {
      if (!event.defaultPrevented && runScopeHandlers(this.#view, event, PAGE_SCOPE)) event.preventDefault();
    });
  }

  get language(): Language {
    return this.#view.state.field(languageField);
  }

  /** A choice of language alone is no step for undo. */
  set language(language: Language) {
    this.#view.dispatch({ effects: setLanguage.of(language), annotations: Transaction.addToHistory.of(false) });
  }

  get canUndo(): boolean {
    return undoDepth(this.#view.state) > 0;
  }

  get canRedo(): boolean {
    return redoDepth(this.#view.state) > 0;
  }

  undo(): void {
    undo(this.#view);
  }

  redo(): void {
    redo(this.#view);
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

  replace({ code, language }: Pick<Input, "code" | "language">, isUndoable = true): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: code },
      selection: { anchor: 0 },
      effects: setLanguage.of(language),
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(isUndoable)],
    });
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
