import { isDeepStrictEqual } from 'node:util';
import { type Disposable, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { TraceParams } from './protocol';
import type { Server } from './server';
import { notice, type PageContent, tracePage } from './tracePage';
import { canonicalUri } from './uri';

const nothingToShow = notice('There are no steps to show. They appear here once the problem has a table without errors.');

/** The one panel that shows a problem's steps and follows its edits. */
export class TracePanel implements Disposable {
  private readonly subscription: Disposable;
  private panel: WebviewPanel | undefined;
  private followed: TraceParams | undefined;
  private shown: PageContent | undefined;
  private latestRequest = 0;

  constructor(private readonly server: Server) {
    // Highlights mean that the server has solved a new version of the document.
    this.subscription = server.onHighlights(({ uri }) => {
      if (canonicalUri(uri) === this.followed?.uri) {
        void this.refresh(this.followed);
      }
    });
  }

  async show(problem: TraceParams): Promise<void> {
    if (await this.server.ensureRunning()) {
      this.panel ??= this.createPanel();
      this.panel.reveal(this.panel.viewColumn, true);
      this.followed = problem;
      await this.refresh(problem);
    }
  }

  dispose(): void {
    this.subscription.dispose();
    this.panel?.dispose();
  }

  private createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel(
      'matrixlang.trace',
      nothingToShow.title,
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => {
      this.panel = this.followed = this.shown = undefined;
      this.latestRequest++;
    });
    return panel;
  }

  private async refresh(params: TraceParams): Promise<void> {
    const request = ++this.latestRequest;
    try {
      const trace = await this.server.trace(params);
      if (request === this.latestRequest) {
        // Lines move as the user types; the problem's index mostly stays.
        this.followed = trace ? { uri: params.uri, problem: trace.problem } : params;
        this.render(trace ?? nothingToShow);
      }
    } catch (error) {
      if (request === this.latestRequest) {
        this.render(notice(`The steps could not be loaded: ${error instanceof Error ? error.message : String(error)}`));
      }
    }
  }

  private render(content: PageContent): void {
    // Setting the HTML reloads the page, which flickers and drops the selection.
    if (this.panel && !isDeepStrictEqual(content, this.shown)) {
      this.shown = content;
      this.panel.title = content.title;
      this.panel.webview.html = tracePage(content);
    }
  }
}
