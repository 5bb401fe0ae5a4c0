import { commands, type ExtensionContext } from 'vscode';
import { ChosenCells } from './chosenCells';
import { showTraceCommand } from './protocol';
import { Server } from './server';
import { showTrace } from './showTrace';
import { TracePanel } from './tracePanel';

let runningServer: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = new Server(context.asAbsolutePath('server'));
  const panel = new TracePanel(server);
  context.subscriptions.push(
    panel,
    new ChosenCells(server),
    commands.registerCommand(showTraceCommand, (uri: unknown, problem: unknown) => showTrace(panel, uri, problem)),
    commands.registerCommand('matrixlang.restartServer', () => server.restart()),
  );
  runningServer = server;
  void server.restart();
}

/** VS Code waits for this, unlike for the subscriptions. */
export async function deactivate(): Promise<void> {
  await runningServer?.shutDown();
}
