import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { launch } from "./launcher";
import { Previews } from "./previews";

let client: LanguageClient | undefined;

function mdwPath(): string {
  return vscode.workspace.getConfiguration("mdw").get<string>("path") || "mdw";
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const previews = new Previews();
  const files = vscode.workspace.createFileSystemWatcher("**/*.{mdw,csv,xlsx,xlsm}");

  async function restart(): Promise<void> {
    await deactivate();
    client = new LanguageClient("mdw", "mdw", () => launch(mdwPath(), ["lsp"]), {
      documentSelector: [
        { language: "mdw", scheme: "file" },
        { language: "mdw", scheme: "untitled" },
      ],
      synchronize: { fileEvents: files },
    });
    // The client shows its own failure to start, and the commands must stay usable after one.
    await client.start().catch(() => undefined);
  }

  async function preview(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    if (uri?.scheme !== "file") {
      throw new Error("Save the worksheet as a .mdw file to preview it.");
    }
    await previews.show(mdwPath(), uri.fsPath);
  }

  context.subscriptions.push(
    previews,
    files,
    vscode.commands.registerCommand("mdw.preview", preview),
    vscode.commands.registerCommand("mdw.restart", restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("mdw.path")) {
        await restart();
      }
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.dispose();
  }
  client = undefined;
}
