import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertSameVersion } from '../../scripts/version';

it('packages only when the extension and the server have one version', () => {
  const props = '<Project><PropertyGroup><Version>0.2.0</Version></PropertyGroup></Project>';
  assert.doesNotThrow(() => assertSameVersion('0.2.0', props));
  assert.throws(() => assertSameVersion('0.1.0', props), /0\.1\.0 but Directory\.Build\.props has 0\.2\.0/);
  assert.throws(() => assertSameVersion('0.1.0', '<Project />'), /has none/);
});
