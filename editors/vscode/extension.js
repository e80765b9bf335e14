// Starts `tappet lsp` and `tappet debug` for VS Code. All the knowledge of the language is in those.
"use strict";

const path = require("path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = ["autoit", "autoit-dialect"];

/** @type {LanguageClient | undefined} */
let client;

/**
 * The program and the arguments for one of Tappet's commands.
 * @param {string} name
 * @param {string[]} rest
 * @returns {[string, string[]]}
 */
function commandLine(name, ...rest) {
  const settings = vscode.workspace.getConfiguration("tappet");
  const base = vscode.workspace.workspaceFolders?.[0].uri.fsPath ?? "";
  const includes = settings.get("include", []).flatMap((folder) => ["-I", path.resolve(base, folder)]);
  return [settings.get("path", "tappet"), [name, ...includes, ...rest]];
}

async function startServer() {
  await client?.dispose().catch(() => {});
  const [command, args] = commandLine("lsp");
  client = new LanguageClient("tappet", "Tappet", { command, args }, { documentSelector: LANGUAGES });
  try {
    await client.start();
  } catch (error) {
    const choice = await vscode.window.showErrorMessage(`Cannot start "${command} lsp": ${error}`, "Set the path");
    if (choice) {
      vscode.commands.executeCommand("workbench.action.openSettings", "tappet.path");
    }
  }
}

/** Runs the script in a terminal, where it has input and its errors can be clicked. */
async function runScript() {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.isUntitled) {
    vscode.window.showErrorMessage("Save the script in a file, and then run it.");
    return;
  }
  await vscode.workspace.saveAll(false);
  const [command, args] = commandLine("run", document.fileName);
  const execution = new vscode.ProcessExecution(command, args, { cwd: path.dirname(document.fileName) });
  const name = path.basename(document.fileName);
  await vscode.tasks.executeTask(
    new vscode.Task({ type: "process" }, vscode.TaskScope.Workspace, name, "Tappet", execution, "$tappet"),
  );
}

/**
 * With no launch.json, F5 debugs the open script in its own folder, as SciTE would run it.
 * @param {vscode.WorkspaceFolder | undefined} folder
 * @param {vscode.DebugConfiguration} configuration
 */
function resolveDebugConfiguration(folder, configuration) {
  if (configuration.request) {
    return { cwd: folder?.uri.fsPath, ...configuration };
  }
  return { ...configuration, type: "tappet", request: "launch", name: "Tappet", program: "${file}", cwd: "${fileDirname}" };
}

/** @param {vscode.DebugSession} session */
function createDebugAdapterDescriptor(session) {
  const attaches = session.configuration.request === "attach";
  const [command, args] = commandLine("debug");
  return new vscode.DebugAdapterExecutable(command, attaches ? ["debug", "--attach"] : args);
}

/** @param {vscode.ExtensionContext} context */
exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("tappet.run", runScript),
    vscode.debug.registerDebugConfigurationProvider("tappet", { resolveDebugConfiguration }),
    vscode.debug.registerDebugAdapterDescriptorFactory("tappet", { createDebugAdapterDescriptor }),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("tappet") && startServer()),
  );
  startServer();
};

exports.deactivate = () => client?.dispose();
