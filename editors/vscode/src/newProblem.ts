import { l10n, window, workspace } from 'vscode';
import { newRequest, type ProblemKind } from './fileProtocol';
import type { Server } from './server';

const largestSide = 200;

/** Asks for a kind and a size, and opens a random problem in a new document. */
export async function newProblem(server: Server): Promise<void> {
  const kinds: { label: string; problemKind: ProblemKind; size: string }[] = [
    { label: l10n.t('Assignment problem'), problemKind: 'assignment', size: '5' },
    { label: l10n.t('Transport problem'), problemKind: 'transport', size: '3x4' },
    { label: l10n.t('Tour'), problemKind: 'tour', size: '7' },
  ];
  const choice = await window.showQuickPick([
    ...kinds.map((kind) => ({ ...kind, exercise: false })),
    ...kinds.map((kind) => ({ ...kind, exercise: true, description: l10n.t('as an exercise, with the solution hidden') })),
  ]);
  if (!choice) {
    return;
  }

  const parse = (text: string): number[] | undefined => parseSize(text, choice.problemKind === 'tour' ? 1 : 2);
  const size = await window.showInputBox({
    prompt: l10n.t('Size'),
    value: choice.size,
    validateInput: (text) => (parse(text) ? undefined : l10n.t('Type a size such as {0}, from 2 to {1}.', choice.size, largestSide)),
  });
  const [rows, columns = rows] = parse(size ?? '') ?? [];
  if (rows && columns) {
    const content = await server.requestFile(newRequest, { kind: choice.problemKind, rows, columns, exercise: choice.exercise });
    if (content !== undefined) {
      await window.showTextDocument(await workspace.openTextDocument({ language: 'asgn', content }));
    }
  }
}

function parseSize(text: string, mostSides: number): number[] | undefined {
  const sides = text.split(/[x×]/i).map(Number);
  return sides.length <= mostSides && sides.every((side) => Number.isInteger(side) && side >= 2 && side <= largestSide) ? sides : undefined;
}
