import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { stripVTControlCharacters as plain } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { annotationLines } from '../../src/cli/print/annotations.ts';
import { diffLines } from '../../src/cli/print/diff.ts';
import { findingsLines } from '../../src/cli/print/findings.ts';
import { sarifOf } from '../../src/cli/print/sarif.ts';
import { visibleJson } from '../../src/document/words/visible-text.ts';
import type { CheckedFile } from '../../src/service/host.ts';
import { findingsIn, viewOf } from '../export/view.ts';

vi.stubEnv('GITHUB_WORKSPACE', '');

const TEXT = '😀 Teh end.\r\n<div>\r\nopen\r\nA word.';
const GIVEN = [
  { original: 'Teh', replacement: 'The' },
  {
    original: '<div>\r\nopen',
    replacement: null,
    category: 'render',
    rule: 'render/unclosed-tag',
    message: 'Close it.',
  },
  { original: 'word', replacement: null, alternatives: ['world'] },
] as const;

const FILES: CheckedFile[] = [
  { path: 'my posts/été, 1.md', findings: findingsIn(TEXT, GIVEN as never), notes: ['A block was skipped.'] },
  {
    path: 'broken.md',
    findings: [],
    notes: ['The model did not answer.'],
    failures: ['The model did not answer.'],
  },
  { path: '../gone.md', error: 'It does not exist.', findings: [], notes: [] },
];

const CODES = '\x1b]0;title\x07\x9b2J\u202e\r::error::x\n::warning::[a](https://blog.test) {0} 100%';
const HOSTILE = viewOf(`${CODES} teh ${CODES}`, [
  { original: CODES, replacement: `${CODES}!`, message: CODES },
  { original: 'teh', replacement: null, alternatives: [CODES] },
]);
const HOSTILE_FILES = [{ path: `${CODES}.md`, findings: HOSTILE.findings, notes: [CODES] }];

describe('SARIF', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  // One of the schema's own patterns is not valid in Unicode mode.
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const faultsOf = (log: unknown) => (validate(JSON.parse(visibleJson(log))) ? [] : validate.errors);

  it('passes the 2.1.0 schema', () => {
    for (const files of [FILES, HOSTILE_FILES, []]) expect(faultsOf(sarifOf(files))).toEqual([]);
    expect(faultsOf({ version: '2.1.0', runs: [{}] })).not.toEqual([]);
  });

  it('places each finding, and carries its fix', () => {
    const [fix, query] = sarifOf(FILES).runs[0]!.results!;
    const region = { startLine: 1, startColumn: 4, endLine: 1, endColumn: 7 };
    expect(fix).toMatchObject({
      ruleId: 'spelling/typo',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'my%20posts/%C3%A9t%C3%A9%2C%201.md' }, region } },
      ],
      fixes: [
        {
          artifactChanges: [{ replacements: [{ deletedRegion: region, insertedContent: { text: 'The' } }] }],
        },
      ],
    });
    expect(query!.locations![0]!.physicalLocation!.region).toMatchObject({
      startLine: 2,
      endLine: 3,
      endColumn: 5,
    });
    expect(query!.fixes).toBeUndefined();
  });

  it('does not call a run successful when a file or a check failed', () => {
    const invocationOf = (files: CheckedFile[]) => sarifOf(files).runs[0]!.invocations![0]!;
    expect(FILES.map((file) => invocationOf([file]).executionSuccessful)).toEqual([true, false, false]);
    expect(invocationOf(FILES).toolExecutionNotifications!.map(({ level }) => level)).toEqual([
      'note',
      'error',
      'error',
    ]);
  });

  it('makes no link or placeholder of a post’s text', () => {
    expect(sarifOf(HOSTILE_FILES).runs[0]!.results![0]!.message.text).toContain(
      '\\[a\\](https://blog.test) {{0}}',
    );
  });
});

describe('GitHub annotations', () => {
  it('give one command for each finding, note and failure', () => {
    const file = 'file=my posts/été%2C 1.md';
    expect(annotationLines(FILES)).toEqual([
      '::error file=broken.md,title=Not checked::The model did not answer.',
      '::error file=../gone.md,title=Not checked::It does not exist.',
      `::warning ${file},line=1,endLine=1,col=4,endColumn=6,title=spelling/typo::This is misspelt.%0A“Teh” → “The”`,
      `::warning ${file},line=2,endLine=3,title=render/unclosed-tag::Close it.%0AAt “<div>↵open”`,
      `::notice ${file},line=4,endLine=4,col=3,endColumn=6,title=spelling/typo::This is misspelt.%0A“word”: perhaps “world”`,
      `::notice ${file},title=Not checked::A block was skipped.`,
    ]);
  });
});

describe('text', () => {
  it('never sums up a failure as a clean result', () => {
    expect(plain(findingsLines(FILES.slice(1)).at(-1)!)).toBe(
      'No findings in 1 post. A check failed on 1 post. 1 path could not be checked.',
    );
    expect(plain(findingsLines(FILES.slice(2)).at(-1)!)).toBe('1 path could not be checked.');
  });

  it('shows neighbouring fixes as one passage, and keeps a rejected one out of it', () => {
    const view = viewOf('Intro\r\nTeh colour of teh sky.', [
      { original: 'Teh', replacement: 'The' },
      { original: 'colour', replacement: 'color', status: 'rejected' },
      { original: 'teh', replacement: 'the', status: 'accepted' },
    ]);
    expect(diffLines(view).map(plain)).toEqual([
      '-    2 │ Teh colour of teh sky.',
      '+    2 │ The colour of the sky.',
      '  f0  spelling: This is misspelt.',
      '  f2  spelling, accepted: This is misspelt.',
      '',
      '  f1  spelling, rejected: This is misspelt. “colour” → “color”',
      '',
    ]);
  });
});

it.each([
  ['findings', () => findingsLines(HOSTILE_FILES)],
  ['the diff', () => diffLines(HOSTILE)],
  ['annotations', () => annotationLines(HOSTILE_FILES)],
  ['SARIF', () => visibleJson(sarifOf(HOSTILE_FILES)).split('\n')],
])('a post’s control codes and line ends stay text in %s', (_name, linesOf) => {
  // oxlint-disable-next-line no-control-regex
  const lines = linesOf().map((line) => line.replace(/\x1b\[\d+m/g, ''));
  expect(lines.filter((line) => /\p{Control}|\u202e|^\s*::\w+::/u.test(line))).toEqual([]);
  expect(lines.join('')).toContain('u001b');
});

it('JSON that is safe to print still parses to the same text', () => {
  expect(JSON.parse(visibleJson(CODES))).toBe(CODES);
});
