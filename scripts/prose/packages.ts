/** Writes the names of software packages: `apt-cache pkgnames | node packages.ts`. Debian packages every ecosystem. */
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Lexicon } from '../../src/checks/prose/english/lexicon.ts';
import { readLines } from '../../src/checks/prose/english/resources.ts';
import { resourcePath } from '../../src/store/package-files.ts';

const read = (name: string): Buffer => readFileSync(resourcePath(name));
const lexicon = new Lexicon(read);
const misspelt = new Set(readLines(read, 'misspellings.txt.gz').map((line) => line.split(' ')[0]));
const names = readFileSync(0, 'utf8')
  .split(/\s+/)
  .flatMap((name) => name.replace(/^lib(?=.*-(?:dev|perl|java)$)/, '').split(/[-.+]/))
  .filter(
    (word) =>
      /^[a-z]{3,20}$/.test(word) &&
      !word.startsWith('lib') &&
      lexicon.tier(word) !== 'standard' &&
      !misspelt.has(word),
  );
writeFileSync(
  resourcePath('prose/packages.txt.gz'),
  gzipSync([...new Set(names)].sort().join('\n'), { level: 9 }),
);
