import { type Range, TabInputText, Uri, ViewColumn, window } from 'vscode';

/** Selects a range in the group that already has the document, so that the panel stays in view. */
export async function revealSource(uri: string, selection: Range): Promise<void> {
  const tabs = window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(({ input }) => input instanceof TabInputText && input.uri.toString() === uri);
  const tab = tabs.find(({ isActive }) => isActive) ?? tabs[0];
  await window.showTextDocument(Uri.parse(uri), { selection, viewColumn: tab?.group.viewColumn ?? ViewColumn.One });
}
