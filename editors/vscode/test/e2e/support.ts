import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { screenshotFolder } from '../../scripts/paths';
import type { Workbench } from './driver/workbench';

/** The worked table of the Hungarian method. Z = 125, by way of three adjustments and a chain. */
export const workedExample = `assignment Crews
minimize
        Paint  Weld  Drill  Saw  Pack  Load
Alice      21    31     34   49    46    85
Bob        59     8     51   92    91    33
Cyril      49    67     72   97    84    71
Dana       10    63     72   30    18    88
Eliška     28    86     64    5    64     1
Filip      60    59      2   63    12    32
`;
export const chosenCells = ['21', '8', '71', '18', '5', '2'];

/** Writes a file that lasts until the tests end, in a folder whose name needs escapes in a URI. */
export function temporaryFile(name: string, text: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'Úlohy 1+1 '));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function saveScreenshot(workbench: Workbench, name: string): Promise<void> {
  return workbench.screenshot(join(screenshotFolder, `${name}.png`));
}

/** Repeats the assertions until they hold; throws their last failure if they never do. */
export async function eventually(assertions: () => Promise<void> | void): Promise<void> {
  const deadline = Date.now() + 30_000;
  while (Date.now() < deadline) {
    try {
      await assertions();
      return;
    } catch {
      await sleep(200);
    }
  }
  await assertions();
}
