import { l10n, Uri, window } from 'vscode';
import type { TraceParams } from './protocol';
import type { TracePanel } from './tracePanel';
import { canonicalUri } from './uri';

/** A lens or a hover link passes a URI string and an index; the editor's title bar a `Uri`; the palette nothing. */
export async function showTrace(panel: TracePanel, uri: unknown, problem: unknown): Promise<void> {
  const params =
    typeof uri === 'string' && typeof problem === 'number'
      ? { uri: canonicalUri(uri), problem }
      : problemAtCursor(uri instanceof Uri ? uri : undefined);
  if (params) {
    await panel.show(params);
  } else {
    void window.showInformationMessage(l10n.t('Put the cursor in a problem of an .asgn file to see its steps.'));
  }
}

function problemAtCursor(uri: Uri | undefined): TraceParams | undefined {
  const editor = uri
    ? [window.activeTextEditor, ...window.visibleTextEditors].find((open) => open?.document.uri.toString() === uri.toString())
    : window.activeTextEditor;
  return editor?.document.languageId === 'asgn'
    ? { uri: editor.document.uri.toString(), line: editor.selection.active.line }
    : undefined;
}
