import { join, resolve } from 'node:path';

export const extensionFolder = resolve(__dirname, '..');
export const serverFolder = join(extensionFolder, 'server');
export const repositoryFolder = resolve(extensionFolder, '..', '..');
export const vsixFile = join(repositoryFolder, 'artifacts', 'matrixlang.vsix');
export const screenshotFolder = join(repositoryFolder, 'artifacts', 'screenshots');
