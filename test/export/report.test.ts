import { parse } from 'parse5';
import { expect, it } from 'vitest';
import { UTF8 } from '../../src/document/encoding.ts';
import type { ThreadView } from '../../src/service/contract.ts';
import { reportOf } from '../../src/export/report.ts';
import { viewOf } from './view.ts';

function descendants(node: any): any[] {
  return [node, ...(node.childNodes ?? []).flatMap(descendants)];
}

function textOf(node: any, without?: string): string {
  if (node.nodeName === without) return '';
  return node.value ?? node.childNodes?.map((child: any) => textOf(child, without)).join('') ?? '';
}

const nodesOf = (view: ThreadView) => descendants(parse(String(reportOf({ view, form: UTF8 }))));

it('gives each change with its reason, the queries, and what was not checked', () => {
  const view = viewOf(
    '# Title\n\nTeh colour is odd.\n',
    [
      { original: 'Teh', replacement: 'The', message: 'Two letters are swapped.' },
      { original: 'colour', replacement: 'color', status: 'rejected', message: 'A rejected reason.' },
      { original: 'odd', replacement: null, alternatives: ['old'], message: 'Is this the word?' },
    ],
    { notes: ['Links were not requested.'] },
  );
  const nodes = nodesOf(view);
  expect(nodes.filter((node) => node.nodeName === 'li').map((node) => textOf(node))).toEqual([
    expect.stringMatching(/Line 3.*Is this the word\?.*“old”/s),
    expect.stringMatching(/Line 3.*found by a rule.*TehThe colour.*Two letters are swapped/s),
    'Links were not requested.',
  ]);
  const post = nodes.find((node) => node.attrs?.[0]?.value === 'post');
  expect(textOf(post, 'ins')).toBe(view.original);
  expect(textOf(post, 'del')).toBe(view.draft);
});

it('shows linked fixes as one change, and speaks to the author of the editor’s own', () => {
  const view = viewOf('See (this) boiler.', [
    { original: '(', replacement: '[', group: 'link' },
    { original: ')', replacement: ']', group: 'link' },
    { original: 'boiler', replacement: 'stove', source: 'you', message: 'You asked for this.' },
  ]);
  const cards = nodesOf(view).filter((node) => node.nodeName === 'li');
  expect(cards.map((node) => textOf(node, 'del'))).toEqual([
    expect.stringContaining('See [this] boiler.'),
    expect.stringContaining('The editor asked for this.'),
  ]);
});

it('shows whole sentences, however they are wrapped, and the comments, and no dismissed query', () => {
  const sentence = `A long sentence ${'that goes on '.repeat(12)}is\nwrapped, has a mistaek, and ${'goes on '.repeat(12)}to its end.`;
  const text = `# Title\nBefore it. ${sentence} After it.\n`;
  const start = text.indexOf('After');
  const replies = [{ author: 'Ann', text: 'Yes.' }];
  const comments = [{ start, end: start + 5, quote: 'After', author: 'Eddie', text: 'Needed?', replies }];
  const findings = [
    { original: 'mistaek', replacement: 'mistake' },
    { original: 'Title', replacement: null, status: 'rejected' },
  ];
  const nodes = nodesOf(viewOf(text, findings, { comments }));
  const classed = (name) =>
    nodes.filter((node) => node.attrs?.[0]?.value.startsWith(name)).map((node) => textOf(node, 'ins'));
  expect(classed('passage')).toEqual(['After it.', sentence.replace('\n', ' ')]);
  expect(classed('remark')).toEqual(['Eddie: Needed?', 'Ann: Yes.']);
});

it('keeps markup in the post, its name, a reason or a note as text', () => {
  const markup = '"><script>1</script><img src=x onerror=1>\x1b[2J\u202e';
  const findings = [
    { original: markup, replacement: `${markup}!`, message: markup },
    { original: 'end', replacement: null, alternatives: [markup] },
  ];
  const nodes = nodesOf(
    viewOf(`${markup} end ${markup}`, findings, { name: '<img src=x>.md', notes: [markup] }),
  );
  expect(nodes.filter((node) => ['script', 'img'].includes(node.nodeName))).toEqual([]);
  expect(nodes.flatMap((node) => node.attrs ?? []).filter(({ name }) => /^(on|src)/.test(name))).toEqual([]);
  expect(textOf(nodes[0])).toContain('<script>1</script><img src=x onerror=1>\\u001b[2J\\u202e');
});
