import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";

const SERVER = createRequire(import.meta.url).resolve("vscode-langservers-extracted/bin/vscode-eslint-language-server");

/** What an editor's ESLint extension answers when the server asks for its settings. */
const settingsFor = (workspaceFolder) => ({
  validate: "on",
  run: "onType",
  nodePath: null,
  workspaceFolder,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  codeActionOnSave: { mode: "all" },
  codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
});

/** Starts the ESLint language server on `directory`, and plays the editor's part over stdio. */
export async function startEditor(directory) {
  const server = spawn(process.execPath, [SERVER, "--stdio"], {
    cwd: directory,
    env: { ...process.env, CI: undefined },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const workspace = { uri: pathToFileURL(directory).href, name: "project" };
  connection.onRequest("workspace/configuration", ({ items }) => items.map(() => settingsFor(workspace)));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: workspace.uri,
    capabilities: {
      workspace: { configuration: true, applyEdit: true },
      textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } } },
    },
  });
  await connection.sendNotification("initialized", {});

  return {
    open: (name, text) => openDocument(connection, `${workspace.uri}/${name}`, text),
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}

async function openDocument(connection, uri, initialText) {
  let text = initialText;
  let version = 1;
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "typescript", version, text },
  });

  const offsetAt = ({ line, character }) =>
    text
      .split(/(?<=\n)/)
      .slice(0, line)
      .join("").length + character;

  async function replace(newText) {
    text = newText;
    await connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text }],
    });
  }

  return {
    replace,
    text: () => text,
    textIn: ({ start, end }) => text.slice(offsetAt(start), offsetAt(end)),
    async diagnostics() {
      const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri } });
      return items;
    },
    actionsFor: (diagnostic) =>
      connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      }),
    async apply(action) {
      const edit = await new Promise((resolve, reject) => {
        connection.onRequest("workspace/applyEdit", (request) => {
          resolve(request.edit);
          return { applied: true };
        });
        connection.sendRequest("workspace/executeCommand", action.command).catch(reject);
      });
      const [{ range, newText }] = edit.documentChanges[0].edits;
      await replace(text.slice(0, offsetAt(range.start)) + newText + text.slice(offsetAt(range.end)));
    },
  };
}
