import { join, resolve } from 'node:path';

export const extensionFolder = resolve(__dirname, '..');
export const serverFolder = join(extensionFolder, 'server');
export const repositoryFolder = resolve(extensionFolder, '..', '..');
export const screenshotFolder = join(repositoryFolder, 'artifacts', 'screenshots');

export function vsixFile(platform?: string): string {
  return join(repositoryFolder, 'artifacts', platform ? `matrixlang-${platform}.vsix` : 'matrixlang.vsix');
}
