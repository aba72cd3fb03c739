import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { faultOfNotice, mayShip } from '../../scripts/build-licences.ts';
import { thirdPartyNotices } from '../../scripts/build-notices.ts';
import { ROOT } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';

const manifest = (name: string, more: object) => JSON.stringify({ name, version: '1.0.0', ...more });

it('credits what is bundled, installed or copied, and refuses what an MIT app may not ship', () => {
  const root = scratch({
    'package.json': manifest('app', { dependencies: { installed: '1' } }),
    'node_modules/installed/package.json': manifest('installed', {
      license: 'ISC',
      dependencies: { deep: '1' },
    }),
    'node_modules/deep/package.json': manifest('deep', { license: 'GPL-3.0-only' }),
    'node_modules/@fonts/serif/package.json': manifest('@fonts/serif', { license: 'OFL-1.1' }),
    'node_modules/@fonts/serif/LICENSE': 'The font’s own terms.',
    'node_modules/silent/package.json': manifest('silent', {}),
    'node_modules/tool/package.json': manifest('tool', { license: 'AGPL-3.0-only' }),
    'resources/words/NOTICE.md': 'A word list. Licence: CC BY-NC 4.0.',
  });
  const bundled = ['node_modules/@fonts/serif/files/a.woff2', 'node_modules/silent/index.js', 'src/own.ts'];
  const { text, refusals } = thirdPartyNotices(
    root,
    bundled.map((path) => join(root, path)),
  );
  expect(text).toMatch(
    /@fonts\/serif 1\.0\.0.*The font’s own terms.*installed 1\.0\.0.*ISC License.*A word list/s,
  );
  expect(text).not.toContain('tool 1.0.0');
  expect(refusals).toEqual([
    'Stet may not ship silent (no licence).',
    'Stet may not ship deep (GPL-3.0-only).',
    expect.stringMatching(/NOTICE\.md covers: it names “CC BY-NC”/),
  ]);
});

it('reads licence expressions', () => {
  expect(['(MIT OR GPL-2.0-only)', 'MIT AND Zlib'].map(mayShip)).toEqual([true, true]);
  expect(['MIT AND LGPL-2.1-only', 'UNLICENSED', 'SEE LICENSE IN x', ''].some(mayShip)).toBe(false);
});

it('tells a licence that mentions the GPL from the GPL', () => {
  expect(
    faultOfNotice('Its licence:\n```\nMozilla Public License\n…the GNU General Public License…\n```'),
  ).toBeNull();
  expect(faultOfNotice('Its licence:\n```text\n  GNU GENERAL PUBLIC LICENSE\n```')).toMatch(/GNU/);
  expect(faultOfNotice('Found on the web.')).toBe('it names no licence');
});

it('the build’s notices cover the service, the window, its fonts and the run-time packages', () => {
  const text = readFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  const credited = Array.from(text.matchAll(/^=+\n(\S+) /gm), ([, name]) => name);
  for (const name of [
    '@langchain/langgraph',
    'react',
    '@fontsource-variable/inter',
    'onnxruntime-node',
    'pyodide',
    'better-sqlite3',
  ]) {
    expect(credited).toContain(name);
  }
});
