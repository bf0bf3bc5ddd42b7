// The page's entry: ties the controls, the editor, the results and the link together.
import ruleExamples from "virtual:rule-examples";
import { button, byId } from "./page/dom.ts";
import { Editor } from "./page/editor.ts";
import { fromFragment, LinkError, toFragment } from "./page/link.ts";
import { Results } from "./page/results.ts";
import { recall, remember } from "./page/tab-memory.ts";
import { type Input, LANGUAGES, MAX_CODE_LENGTH, PRESET_NAMES } from "./protocol.ts";
import { STARTERS } from "./starters.ts";

/** Browsers limit how often the address may change. */
const ADDRESS_PAUSE_MS = 400;
const CONFIRMATION_MS = 3000;
const OPENING: Input = { ...STARTERS[0], preset: "recommended" };

const language = byId("language", HTMLSelectElement);
const preset = byId("preset", HTMLSelectElement);
const rules = byId("rules", HTMLSelectElement);
const undo = byId("undo", HTMLButtonElement);
const redo = byId("redo", HTMLButtonElement);
const alert = byId("alert", HTMLElement);
const shared = byId("shared", HTMLElement);

let addressTimer: number | undefined;
let confirmationTimer: number | undefined;

const editor = new Editor(byId("editor", HTMLElement), {
  onEdit: changed,
  onMove: () => {
    results.followCursor();
  },
});
const results = new Results(editor);
const starterButtons = STARTERS.map((starter) =>
  button(
    "starter",
    () => {
      editor.replace(starter);
    },
    starter.title,
  ),
);

function currentInput(): Input {
  return {
    code: editor.code,
    language: editor.language,
    preset: PRESET_NAMES.find((name) => name === preset.value) ?? "recommended",
  };
}

function changed(isTyped: boolean): void {
  const input = currentInput();
  const isKept = remember(input) || input.code.length <= MAX_CODE_LENGTH;
  alert.textContent = isKept ? "" : "The browser has no room for this code, so a reload will lose it.";
  language.value = input.language;
  // A button that is `disabled` would take the keyboard's place with it.
  undo.ariaDisabled = String(!editor.canUndo);
  redo.ariaDisabled = String(!editor.canRedo);
  rules.value = ruleExamples.find(({ code }) => code === input.code)?.rule ?? "";
  for (const [index, control] of starterButtons.entries())
    control.ariaPressed = String(STARTERS[index]?.code === input.code);
  void results.check(input, isTyped);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => void saveInAddress(), ADDRESS_PAUSE_MS);
}

/** Says whether it fitted. */
async function saveInAddress(): Promise<boolean> {
  const input = currentInput();
  const fits = input.code.length <= MAX_CODE_LENGTH;
  history.replaceState(null, "", fits ? await toFragment(input) : location.pathname + location.search);
  remember(currentInput());
  return fits;
}

async function copyLink(): Promise<string> {
  if (!(await saveInAddress())) return "Too long for a link";
  try {
    await navigator.clipboard.writeText(location.href);
    return "Copied";
  } catch {
    return "Copy it from the address bar";
  }
}

async function share(): Promise<void> {
  shared.textContent = await copyLink();
  clearTimeout(confirmationTimer);
  confirmationTimer = window.setTimeout(() => (shared.textContent = ""), CONFIRMATION_MS);
}

/** What the address holds, or else why it holds nothing. */
async function readAddress(): Promise<Input | LinkError> {
  try {
    return location.hash ? await fromFragment(location.hash) : OPENING;
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

/** The address gets the code on show again, so that a reload or a bookmark keeps it. */
async function refuseLink({ message }: LinkError, isOwnCode: boolean): Promise<void> {
  await saveInAddress();
  alert.textContent = `${message} ${isOwnCode ? "Your code is unchanged." : "An example is shown instead."}`;
}

function open(input: Input, isUndoable: boolean): void {
  preset.value = input.preset;
  editor.replace(input, isUndoable);
  // The address stays as it came until something is changed.
  clearTimeout(addressTimer);
}

async function start(): Promise<void> {
  const kept = recall();
  const found = kept?.fragment === location.hash ? kept.input : await readAddress();
  if (!(found instanceof LinkError)) {
    open(found, false);
    return;
  }
  open(kept?.input ?? OPENING, false);
  await refuseLink(found, kept !== undefined);
}

async function followLink(): Promise<void> {
  clearTimeout(addressTimer);
  const found = await readAddress();
  if (found instanceof LinkError) await refuseLink(found, true);
  else open(found, true);
}

byId("starters", HTMLElement).prepend(...starterButtons);
rules.append(...ruleExamples.map(({ rule }) => new Option(rule, rule)));
rules.addEventListener("change", () => {
  const example = ruleExamples.find(({ rule }) => rule === rules.value);
  if (example?.needsStrict && preset.value === "recommended") preset.value = "strict";
  if (example) editor.replace({ code: example.code, language: "ts" });
});
language.addEventListener("change", () => {
  editor.language = LANGUAGES.find((name) => name === language.value) ?? "ts";
});
preset.addEventListener("change", () => {
  changed(false);
});
undo.addEventListener("click", () => {
  editor.undo();
});
redo.addEventListener("click", () => {
  editor.redo();
});
byId("share", HTMLElement).addEventListener("click", () => void share());
addEventListener("hashchange", () => void followLink());
void start();
