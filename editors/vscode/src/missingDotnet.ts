import { commands, env, Uri, window } from 'vscode';
import { downloadPage } from './dotnet';
import { dotnetPathSetting } from './settings';

const download = 'Download .NET';
const openSetting = 'Open Setting';

export async function reportMissingDotnet(message: string): Promise<void> {
  const choice = await window.showErrorMessage(message, download, openSetting);
  if (choice === download) {
    await env.openExternal(Uri.parse(downloadPage));
  } else if (choice === openSetting) {
    await commands.executeCommand('workbench.action.openSettings', dotnetPathSetting);
  }
}
