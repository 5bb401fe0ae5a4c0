import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch } from './driver/launch';
import type { Workbench } from './driver/workbench';
import { eventually, saveScreenshot, temporaryFile, workedExample } from './support';

const transport = `
transport Deliveries
        S1  S2  supply
D1       4   8      35
D2      23  14      20
demand  20  25
solve northwest, modi from vogel
`;

// One sitting at the editor: a test starts where the one before it ended.
describe('stepping through a trace in the panel', () => {
  let vscode: Workbench;
  const press = (name: string): Promise<void> => vscode.panel.getByRole('button', { name }).click();
  const expectText = (selector: string, text: RegExp): Promise<void> =>
    eventually(async () => assert.match(await vscode.panel.locator(selector).innerText(), text));
  const litBoxes = (): Promise<string[]> => vscode.panel.locator('.lit').allTextContents();

  before(async () => {
    vscode = await launch({ file: temporaryFile('two.asgn', workedExample + transport), theme: 'high-contrast' });
    await vscode.runCommand('View: Close Primary Side Bar');
    await vscode.lens('125').first().click();
  });
  after(() => vscode.close());

  it('opens at the result and goes on by buttons and keys', async () => {
    await expectText('.position', /^Result$/);
    await press('Next');
    await expectText('h3', /^1\. Row reduction$/);
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) {
      await vscode.page.keyboard.press(key);
    }
    await expectText('h3', /^3\. Selection$/);
    assert.deepEqual(await litBoxes(), ['Selection']);
  });

  it('jumps with the slider', async () => {
    await vscode.panel.getByRole('slider').fill('18');
    await expectText('h3', /^18\. Chain$/);
    assert.deepEqual(await litBoxes(), ['Chain']);
    await saveScreenshot(vscode, 'panel-high-contrast');
  });

  it('plays to the end and stops', async () => {
    await press('Back');
    await press('Play');
    await expectText('.position', /^Step 19 of 19$/);
    await expectText('[name=play]', /^Play$/);
  });

  it('selects a clicked cell in the source, and keeps its place through the edit without a reload', async () => {
    const controls = await vscode.panel.locator('nav').elementHandle();
    await vscode.panel.locator('[data-source]').first().click();
    await vscode.page.getByText('Ln 4, Col 14 (2 selected)').waitFor();
    await vscode.page.keyboard.insertText('20');
    await expectText('.page', /^19\. Optimality test[^]*\b124\b/);
    assert.ok(await controls.evaluate((element) => element.isConnected));
  });

  it('comes back to its place after an error', async () => {
    await vscode.overtype('4:12', '2O');
    await expectText('body', /has an error/);
    await vscode.overtype('4:12', '21');
    await expectText('.page', /^19\. Optimality test[^]*\b125\b/);
  });

  it('offers each method', async () => {
    await vscode.goTo('13:1');
    await vscode.runCommand('MatrixLang: Show Steps');
    await expectText('h1', /^Deliveries$/);
    await press('Next');
    await vscode.panel.getByRole('combobox').selectOption('northwest');
    await expectText('h3', /^1\. Balancing$/);
    await press('Next');
    await expectText('.page', /top-left open cell/);
    await saveScreenshot(vscode, 'panel-transport');
  });
});
