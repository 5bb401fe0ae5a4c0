// Opens a file in VS Code with the built .vsix and saves a picture of the window.

import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launch } from '../test/e2e/driver/launch';
import { type Position, type ThemeName, themes } from '../test/e2e/driver/workbench';

const usage = `Usage: npm run screenshot -- FILE OUT.png [--theme ${Object.keys(themes).join('|')}]
         [--hover LINE:COLUMN] [--step NUMBER] [--size WIDTHxHEIGHT]`;

const isTheme = (text: string): text is ThemeName => Object.hasOwn(themes, text);
const isPosition = (text: string): text is Position => /^\d+:\d+$/.test(text);
// npm runs a script in the package's folder, not in the caller's.
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

async function main(): Promise<void> {
  const {
    positionals: [file, picture],
    values: { theme, hover, step, size },
  } = parseArgs({
    allowPositionals: true,
    options: {
      theme: { type: 'string', default: 'dark' },
      hover: { type: 'string' },
      step: { type: 'string' },
      size: { type: 'string', default: '1280x800' },
    },
  });
  const [width, height] = size.split('x').map(Number);
  if (!file || !picture || !width || !height || !isTheme(theme) || (hover !== undefined && !isPosition(hover))) {
    throw new Error(usage);
  }

  const vscode = await launch({ file: fromCaller(file), theme, viewport: { width, height } });
  try {
    await vscode.runCommand('View: Close Primary Side Bar');
    await vscode.lenses.or(vscode.errorSquiggles).first().waitFor();
    if (step !== undefined) {
      await vscode.runCommand('MatrixLang: Show Steps');
      await vscode.panel.getByRole('slider').first().fill(step);
      // The pointer would raise the tooltip of whatever has moved under it.
      await vscode.page.mouse.move(width / 4, height - 100);
    }
    if (hover) {
      console.log(await (await vscode.hover(hover)).innerText());
    }
    await vscode.screenshot(fromCaller(picture));
  } finally {
    await vscode.close();
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
