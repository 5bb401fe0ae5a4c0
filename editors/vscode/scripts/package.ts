// Builds artifacts/matrixlang.vsix with the language server inside.

import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { grammar } from '../language/grammar';
import { version } from '../package.json';
import { extensionFolder, repositoryFolder, serverFolder, vsixFile } from './paths';
import { assertSameVersion } from './version';

const distFolder = join(extensionFolder, 'dist');

function publishServer(): void {
  rmSync(serverFolder, { recursive: true, force: true });
  const { error, status } = spawnSync(
    'dotnet',
    ['publish', 'src/MatrixLang.Cli', '-c', 'Release', '-o', serverFolder, '-p:UseAppHost=false', '-p:PublishReadyToRun=false'],
    { cwd: repositoryFolder, stdio: 'inherit' },
  );
  if (error) {
    throw new Error(`Building the server needs the .NET 10 SDK, with dotnet on PATH (${error.message}).`);
  }
  if (status !== 0) {
    throw new Error('The server did not build.');
  }
}

async function bundleClient(): Promise<void> {
  rmSync(distFolder, { recursive: true, force: true });
  await build({
    entryPoints: [join(extensionFolder, 'src', 'extension.ts')],
    outdir: distFolder,
    bundle: true,
    minify: true,
    keepNames: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
  });
  writeFileSync(join(distFolder, 'asgn.tmLanguage.json'), JSON.stringify(grammar));
}

async function main(): Promise<void> {
  assertSameVersion(version, readFileSync(join(repositoryFolder, 'Directory.Build.props'), 'utf8'));
  // A failed build must not leave an older package to be tested or shipped.
  rmSync(vsixFile, { force: true });
  publishServer();
  await bundleClient();
  copyFileSync(join(repositoryFolder, 'LICENSE'), join(extensionFolder, 'LICENSE'));
  mkdirSync(dirname(vsixFile), { recursive: true });
  await createVSIX({ cwd: extensionFolder, packagePath: vsixFile, dependencies: false, allowMissingRepository: true });
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
