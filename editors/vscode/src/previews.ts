import { basename } from "node:path";
import * as vscode from "vscode";
import { clickedLink, framing } from "./frame";
import { launch, servedAddress, stop } from "./launcher";

/** A panel for each previewed worksheet, whose `mdw serve` lives as long as the panel. */
export class Previews implements vscode.Disposable {
  private readonly panels = new Map<string, vscode.WebviewPanel>();

  async show(command: string, file: string): Promise<void> {
    const known = this.panels.get(file);
    if (known) {
      known.reveal(undefined, true);
      return;
    }
    const panel = vscode.window.createWebviewPanel(
      "mdw.preview",
      `Preview ${basename(file)}`,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    const isOpen = () => this.panels.get(file) === panel;
    this.panels.set(file, panel);
    panel.onDidDispose(() => this.panels.delete(file));
    panel.webview.onDidReceiveMessage(async (message: unknown) => {
      const link = clickedLink(message);
      if (link) {
        await vscode.env.openExternal(vscode.Uri.parse(link));
      }
    });
    try {
      const server = await launch(command, ["serve", file]);
      if (!isOpen()) {
        stop(server);
        return;
      }
      panel.onDidDispose(() => stop(server));
      const address = await vscode.env.asExternalUri(vscode.Uri.parse(await servedAddress(server)));
      server.once("close", () => panel.dispose());
      panel.webview.html = framing(new URL(address.toString(true)));
    } catch (error) {
      if (isOpen()) {
        panel.dispose();
        throw error;
      }
    }
  }

  dispose(): void {
    for (const panel of [...this.panels.values()]) {
      panel.dispose();
    }
  }
}
