import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readWordFile } from '../../../src/export/word/index.ts';
import { scratch } from '../../cli/scratch.ts';
import { Author, has, throughLibreOffice } from './author.ts';
import { send } from './trip.ts';

const POST = `---
title: "Tuning the enjine"
---

##Results

We recieve one **bold batch** per step, and _slanted
wording_ with \`inline_code\`, a [web link](https://blog.test/a_(b)?q=é#part) and a [local link](../other.md).
Fish &amp; chips cost 5\\* more 😀 the the same.

1. First item
2. Second item
   - Nested point

> Quoted saying
> continues here.

| Name  | Value |
| ----- | ----- |
| alpha | beta  |

![Latency chart](img/chart.png)

\`\`\`python
def area(radius)
\treturn radius

print(area)
\`\`\`

<!-- hidden remark -->

Closing paragraph with a [reference][ref].[^1]

[ref]: https://blog.test/reff
[^1]: Footnote wording.
`;

const FINDINGS = [
  { original: 'enjine', replacement: 'engine' },
  { original: '##', replacement: '## ', message: 'A heading needs a space.' },
  { original: 'recieve', replacement: 'receive', message: 'I before E.' },
  { original: 'the the', replacement: 'the' },
  { original: '(radius)', replacement: '(radius):' },
  { original: '../other.md', replacement: '../others.md' },
  { original: 'reff', replacement: 'ref' },
  { original: 'Closing', replacement: null, message: 'Is this the end?' },
  { original: 'Second', replacement: null, message: 'A dismissed query.', status: 'rejected' },
];
const at = '2026-01-01T00:00:00.000Z';
const start = POST.indexOf('Quoted saying');
const COMMENTS = [
  {
    id: 'c1',
    start,
    end: start + 13,
    quote: 'Quoted saying',
    author: 'Eddie',
    text: 'Who said this?',
    at,
    resolved: false,
    replies: [{ author: 'Eddie', text: 'And when?', at }],
  },
];
const review = () => send(POST, FINDINGS, { comments: COMMENTS });
const NOTHING = { edits: 0, accepted: 0, rejected: 0, comments: 0, unmapped: 0 };

describe.runIf(has('pandoc'))('read by Pandoc', () => {
  const read = (input, changes) =>
    execFileSync('pandoc', ['-f', 'docx', '-t', 'gfm', '--wrap=none', `--track-changes=${changes}`], {
      input,
      encoding: 'utf8',
    });

  it('is a document with headings, lists, a table, links, an image and code', async () => {
    const text = read((await review()).bytes, 'accept');
    for (const part of [
      /^## .*Results/m,
      /We receive one \*\*bold batch\*\*/,
      /^2\. +Second item/m,
      /^ +- +Nested point/m,
      /^> Quoted saying/m,
      /\| alpha +\| beta/,
      /\[web link\]\(https:/,
      /<img |!\[/,
      /def area\(radius\):/,
      /`inline_code`/,
    ])
      expect(text).toMatch(part);
  });

  it('is no answer once Pandoc has written it again, squeezing its spaces', async () => {
    const { bytes, take } = await send('---\ntags:\n  - one\n---\n\nSome *words*.\n');
    const again = execFileSync('pandoc', ['-f', 'docx', '-t', 'docx', '-o', '-'], { input: bytes });
    expect(take(again).tally).toEqual(NOTHING);
  });

  it('has each change tracked, and each reason, open query and comment in the margin', async () => {
    const { bytes } = await review();
    expect(read(bytes, 'reject')).toMatch(/enjine.*We recieve.*the the same.*def area\(radius\)[^:]/s);
    const all = read(bytes, 'all');
    expect(all).toMatch(/class="deletion" author="Stet"[^>]*>recieve</);
    for (const text of ['I before E.', 'Is this the end?', 'Who said this?', 'And when?'])
      expect(all).toMatch(new RegExp(`comment-start[^>]*>${text}`));
    expect(all).not.toContain('dismissed');
  });
});

describe('the answer', () => {
  it('changes nothing if the file is untouched, however it was saved', async () => {
    const { view, bytes, take, author } = await review();
    for (const file of [bytes, author().mangle()])
      expect(take(file)).toMatchObject({
        findings: view.findings.toSorted((a, b) => a.start - b.start),
        tally: NOTHING,
        comments: [],
        replies: [],
      });
  });

  it('accepts and rejects changes, those to markup too', async () => {
    const { view, take, author } = await review();
    expect(take(author().decide('accept'))).toMatchObject({
      draft: view.draft,
      tally: { ...NOTHING, accepted: 7 },
    });
    expect(take(author().decide('reject'))).toMatchObject({
      draft: POST,
      tally: { ...NOTHING, rejected: 7 },
    });
    const { findings, comments } = take(author().decide('reject', 'recieve').decide('accept', 'enjine'));
    expect(
      findings
        .filter(({ status }) => status !== 'proposed')
        .map(({ original, status }) => [original, status]),
    ).toEqual([
      ['enjine', 'accepted'],
      ['recieve', 'rejected'],
      ['Second', 'rejected'],
    ]);
    expect(comments[0]).toMatchObject({
      author: 'Ann Author',
      start: POST.indexOf('recieve'),
      text: 'Rejected changing “recieve” to “receive”.',
    });
  });

  it.each([true, false])('brings an edit as the author’s proposal (tracked: %s)', async (tracked) => {
    const { take, author } = await review();
    const { findings } = take(author().replace('ep', 'age', { tracked }));
    expect(findings.filter(({ source }) => source === 'author')).toMatchObject([
      {
        original: 'step',
        replacement: 'stage',
        author: 'Ann Author',
        status: 'proposed',
        start: POST.indexOf('step'),
      },
    ]);
  });

  it.each<[string, (author: Author) => Author, string, string]>([
    ['a word within a change', (author) => author.replace('receive', 'get'), 'receive', 'get'],
    [
      'a rejected change with more after it',
      (author) => author.decide('reject', 'recieve').insertAfter('recieve', 'd'),
      'receive',
      'recieved',
    ],
    [
      'all of the bold words',
      (author) => author.replace('bold batch', '').replace(' per', 'per'),
      '**bold batch** ',
      '',
    ],
    ['the last bold word', (author) => author.replace('batch', ''), '**bold batch** ', '**bold**  '],
    [
      'words across a marker',
      (author) => author.replace('one ', '').replace('bold ', ''),
      'one **bold ',
      '**',
    ],
    [
      'a word made bold',
      (author) => author.replace('chips', 'chips', { look: '<w:b/>' }),
      'chips',
      '**chips**',
    ],
    [
      'bold taken off',
      (author) => author.replace('bold batch', 'bold batch', { look: '' }),
      '**bold batch**',
      'bold batch',
    ],
    ['the words of a link', (author) => author.replace('web link', 'page'), 'web link', 'page'],
    ['an image’s description', (author) => author.replace('Latency', 'Speed'), 'Latency', 'Speed'],
    [
      'marks that Markdown would read',
      (author) => author.replace('chips', '*List<T>*'),
      'chips',
      '\\*List\\<T>\\*',
    ],
    ['a bar in a cell', (author) => author.replace('beta', 'a|b'), 'beta', 'a\\|b'],
    ['an entity', (author) => author.replace('&', 'and'), '&amp;', 'and'],
    ['an emoji', (author) => author.replace('😀', '😁'), '😀', '😁'],
    ['code', (author) => author.replace('print(area)', 'print(a * b_c)'), 'print(area)', 'print(a * b_c)'],
    [
      'a new line of code',
      (author) => author.insertAfter('print(area)', 'exit()').split('print(area)'),
      'print(area)',
      'print(area)\nexit()',
    ],
    ['an address that was shown', (author) => author.replace('others', 'more'), 'others', 'more'],
    ['a paragraph split', (author) => author.split('per step,'), 'step, and', 'step,\n\nand'],
    ['a quotation split', (author) => author.split('Quoted saying'), 'saying\n> ', 'saying\n>\n> '],
    [
      'a new item',
      (author) => author.insertAfter('Nested point', 'Another').split('Nested point'),
      'Nested point',
      'Nested point\n   - Another',
    ],
    ['an item removed', (author) => author.removeParagraph('Nested'), '   - Nested point\n', ''],
    [
      'a paragraph removed',
      (author) => author.removeParagraph('hidden remark'),
      '<!-- hidden remark -->\n\n',
      '',
    ],
    [
      'a paragraph removed, tracked',
      (author) => author.removeParagraph('Quoted', { tracked: true }),
      '> Quoted saying\n> continues here.\n\n',
      '',
    ],
    [
      'a new heading',
      (author) =>
        author.paragraph(
          'Closing',
          (xml) => `<w:p><w:pPr><w:pStyle w:val="Heading3"/></w:pPr><w:r><w:t>Last</w:t></w:r></w:p>${xml}`,
        ),
      'Closing',
      '### Last\n\nClosing',
    ],
    [
      'empty paragraphs and a space at the end',
      (author) =>
        author.paragraph('Closing', (xml) => `<w:p/>${xml}<w:p></w:p>`).insertAfter('First item', ' '),
      '',
      '',
    ],
  ])('maps %s', async (_, edit, before, after) => {
    const { view, take, author } = await review();
    expect(take(edit(author()))).toMatchObject({
      draft: view.draft.replace(before, after),
      tally: { unmapped: 0 },
    });
  });

  it.each<[string, (author: Author) => Author, string]>([
    [
      'a new row',
      (author) =>
        author.body((xml) =>
          xml.replace('</w:tbl>', '<w:tr><w:tc><w:p><w:r><w:t>gamma</w:t></w:r></w:p></w:tc></w:tr></w:tbl>'),
        ),
      'Added “gamma”.',
    ],
    [
      'a new image',
      (author) =>
        author.paragraph('First item', (xml) => xml.replace('</w:p>', '<w:r><w:drawing/></w:r></w:p>')),
      'Added “[image]”.',
    ],
    [
      'a backtick in inline code',
      (author) => author.replace('_code', '`code'),
      'Changed “inline_code” to “inline`code”.',
    ],
  ])('makes a comment of %s, and still takes the edits beside it', async (_, edit, said) => {
    const { view, take, author } = await review();
    const answer = take(edit(author()).replace('chips', 'peas'));
    expect(answer).toMatchObject({
      draft: view.draft.replace('chips', 'peas'),
      said: [expect.stringContaining(said)],
      tally: { edits: 1, unmapped: 1 },
    });
  });

  it.each([false, true])('brings comments and replies to their places (mangled: %s)', async (isMangled) => {
    const { take, author } = await review();
    const file = author()
      .comment('chips', 'Or fries?')
      .reply('Who said', 'Knuth.')
      .reply('the end', 'It is.');
    const { comments, replies } = take(isMangled ? file.mangle() : file);
    expect(replies).toMatchObject([{ comment: 'c1', reply: { author: 'Ann Author', text: 'Knuth.' } }]);
    expect(
      comments.map(({ start, end, author, text }) => [POST.slice(start, end), author, text]).sort(),
    ).toEqual([
      ['Closing', 'Ann Author', 'It is.'],
      ['chips', 'Ann Author', 'Or fries?'],
    ]);
  });

  it('keeps CRLF', async () => {
    const { take, author } = await send('One two\r\nthree.\r\n\r\nFour.\r\n');
    expect(take(author().split('One').replace('Four', 'Five')).draft).toBe(
      'One\r\n\r\ntwo\r\nthree.\r\n\r\nFive.\r\n',
    );
  });

  it.each(['', '\n', '---\n', 'a\x1b[0m \uDC92\n'])('is nothing for an odd post such as %j', async (post) => {
    const { take, bytes } = await send(post);
    expect(take(bytes)).toMatchObject({ draft: post, tally: NOTHING });
  });
});

describe('seeded random edits', () => {
  const WORDS =
    'Tuning batch web slanted wording Fish chips cost First Nested Quoted continues Name alpha beta Latency return hidden paragraph Footnote'.split(
      ' ',
    );
  const edit = fc.record({
    typed: fc.constantFrom('zebra', 'two words', 'café', 'x2', '日本'),
    inserts: fc.boolean(),
    tracked: fc.boolean(),
  });
  const plans = fc.sample(
    fc.tuple(
      fc.subarray(WORDS, { minLength: 1, maxLength: 8 }),
      fc.array(edit, { minLength: 8, maxLength: 8 }),
    ),
    { seed: 18, numRuns: 40 },
  );

  async function edited(count: number) {
    const { view, take, author, bytes } = await review();
    const answers = plans.slice(0, count).map(([words, edits]) => {
      const file = author();
      let { draft } = view;
      for (const [index, word] of words.entries()) {
        const { typed, inserts, tracked } = edits[index];
        if (inserts) file.insertAfter(word, ` ${typed}`, { tracked });
        else file.replace(word, typed, { tracked });
        draft = draft.replace(word, inserts ? `${word} ${typed}` : typed);
      }
      return { file, draft };
    });
    return { take, bytes, answers };
  }

  it('come back exactly', async () => {
    const { take, answers } = await edited(40);
    for (const [index, { file, draft }] of answers.entries())
      expect(take(index % 2 ? file.mangle() : file)).toMatchObject({ draft, comments: [] });
  });

  it.runIf(has('soffice'))(
    'come back exactly through LibreOffice, which alone changes nothing',
    { timeout: 180_000 },
    async () => {
      const { take, bytes, answers } = await edited(5);
      const [untouched, ...saved] = throughLibreOffice(scratch(), [
        bytes,
        ...answers.map(({ file }) => file.save()),
      ]);
      expect(take(untouched)).toMatchObject({ tally: NOTHING, comments: [], replies: [] });
      expect(saved.map(take)).toMatchObject(answers.map(({ draft }) => ({ draft, comments: [] })));
    },
  );
});

describe('a file that is refused', () => {
  it.each<[string, (bytes: Uint8Array) => Uint8Array, RegExp]>([
    ['is no zip', () => Buffer.from('# A post'), /damaged, or is not a Word file/],
    ['is cut short', (bytes) => bytes.subarray(0, bytes.length / 2), /damaged/],
    ['is another kind of zip', () => zipSync({ 'a.txt': strToU8('a') }), /not a Word file/],
    ['has broken XML', (bytes) => new Author(bytes).body((xml) => xml.slice(0, -30)).save(), /damaged/],
    [
      'has one letter spoilt',
      (bytes) =>
        Buffer.from(
          Buffer.from(zipSync(new Author(bytes).files, { level: 0 }))
            .toString('latin1')
            .replace('chips', 'chops'),
          'latin1',
        ),
      /damaged/,
    ],
    ['has a password', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /has a password/],
    [
      'unpacks to too much',
      () => zipSync({ 'word/document.xml': new Uint8Array(51e6) }, { level: 1 }),
      /more than the 50 MB/,
    ],
  ])('%s', async (_, spoil, message) => {
    const bytes = spoil((await review()).bytes);
    expect(() => readWordFile(bytes, 'a.docx')).toThrow(message);
  });
});
