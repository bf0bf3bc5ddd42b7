// The page's entry: ties the controls, the editor, the results and the link together.
import ruleExamples from "virtual:rule-examples";
import { button, byId } from "./page/dom.ts";
import { Editor } from "./page/editor.ts";
import { fromFragment, LinkError, toFragment } from "./page/link.ts";
import { Results } from "./page/results.ts";
import { type Input, LANGUAGES, MAX_CODE_LENGTH, PRESET_NAMES } from "./protocol.ts";
import { STARTERS } from "./starters.ts";

/** Browsers limit how often the address may change. */
const ADDRESS_PAUSE_MS = 400;
const CONFIRMATION_MS = 3000;

const language = byId("language", HTMLSelectElement);
const preset = byId("preset", HTMLSelectElement);
const rules = byId("rules", HTMLSelectElement);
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
const results = new Results(editor, () => {
  language.value = "ts";
  changed(false);
});
const starterButtons = STARTERS.map((starter) =>
  button(
    "starter",
    () => {
      load(starter);
    },
    starter.title,
  ),
);

function currentInput(): Input {
  return {
    code: editor.code,
    language: LANGUAGES.find((name) => name === language.value) ?? "ts",
    preset: PRESET_NAMES.find((name) => name === preset.value) ?? "recommended",
  };
}

function changed(isTyped: boolean): void {
  const input = currentInput();
  alert.textContent = "";
  rules.value = ruleExamples.find(({ code }) => code === input.code)?.rule ?? "";
  for (const [index, control] of starterButtons.entries())
    control.ariaPressed = String(STARTERS[index]?.code === input.code);
  void results.check(input, isTyped);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => void saveInAddress(), ADDRESS_PAUSE_MS);
}

function load(input: Pick<Input, "code" | "language">): void {
  language.value = input.language;
  editor.replace(input.code);
}

/** A reload then keeps the code. Says whether it fitted. */
async function saveInAddress(): Promise<boolean> {
  const input = currentInput();
  const fits = input.code.length <= MAX_CODE_LENGTH;
  history.replaceState(null, "", fits ? await toFragment(input) : location.pathname + location.search);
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

async function openAddress(): Promise<void> {
  clearTimeout(addressTimer);
  try {
    const input = location.hash ? await fromFragment(location.hash) : { ...STARTERS[0], preset: "recommended" };
    preset.value = input.preset;
    load(input);
    if (input.code === "") changed(false);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    const isEmpty = editor.code === "";
    if (isEmpty) load(STARTERS[0]);
    alert.textContent = `${error.message} ${isEmpty ? "An example is shown instead." : "Your code is unchanged."}`;
  }
  // The address stays as it came until something is changed.
  clearTimeout(addressTimer);
}

byId("starters", HTMLElement).prepend(...starterButtons);
rules.append(...ruleExamples.map(({ rule }) => new Option(rule, rule)));
rules.addEventListener("change", () => {
  const example = ruleExamples.find(({ rule }) => rule === rules.value);
  if (example) load({ code: example.code, language: "ts" });
});
for (const control of [language, preset]) {
  control.addEventListener("change", () => {
    changed(false);
  });
}
byId("share", HTMLElement).addEventListener("click", () => void share());
addEventListener("hashchange", () => void openAddress());
void openAddress();
