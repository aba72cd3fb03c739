import { expect, test } from 'vitest';
import { carryHeadingLinks } from '../../../src/document/anchors.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { parsePost } from '../../../src/document/parse.ts';

function carry(text, flavour, before, replacement) {
  const start = text.indexOf(before);
  const fix = {
    category: 'spelling',
    rule: 'spelling/word',
    message: '',
    start,
    end: start + before.length,
    replacement,
  };
  return carryHeadingLinks(parsePost(text, flavour), [fix]);
}

test('links in Markdown, definitions and HTML follow their heading, in its group', () => {
  const text = '## Teh end\n\n[A](#teh-end) <a href="#teh-end">B</a> [C] `#teh-end`\n\n[c]: #teh-end\n';
  const flags = carry(text, 'gfm', 'Teh', 'The');
  expect(applyEdits(text, flags)).toBe(
    '## The end\n\n[A](#the-end) <a href="#the-end">B</a> [C] `#teh-end`\n\n[c]: #the-end\n',
  );
  expect(new Set(flags.map(({ group }) => group))).toEqual(new Set([expect.any(String)]));
});

test("the new id is made by the generator's own rules", () => {
  const text = '## Teh Q & A\n\n[A](#teh-q-a)\n';
  expect(applyEdits(text, carry(text, 'mkdocs', 'Teh', 'The'))).toBe('## The Q & A\n\n[A](#the-q-a)\n');
});

test('a link to a namesake follows when the fix renumbers it', () => {
  const text = '## Exmaple\n\n## Example\n\n[A](#example)\n';
  expect(applyEdits(text, carry(text, 'gfm', 'Exmaple', 'Example'))).toContain('[A](#example-1)');
});

test('a heading with an id of its own keeps its links', () => {
  expect(carry('## Teh end {#teh-end}\n\n[A](#teh-end)\n', 'hugo', 'Teh', 'The')).toHaveLength(1);
});
