import { expect, test } from 'vitest';
import { parsePost } from '../../src/document/parse.ts';
import { sideEffectOf } from '../../src/document/structure.ts';

function effect(text, from, replacement, flavour = 'gfm') {
  const start = text.indexOf(from);
  return sideEffectOf(parsePost(text, flavour), [{ start, end: start + from.length, replacement }]);
}

test.each([
  ['It is teh end.', 'teh', 'the'],
  ['- One\n  - It is is *good*.', 'is is', 'is'],
  ['| A | B |\n| - | - |\n| its | 2 |', 'its', "it's"],
  ['```py\nrun()  # dont wait\n```', 'dont', "don't"],
  ['![teh chart](a.png)', 'teh', 'the'],
  ['<p><img alt="teh chart"> Its here</p>', 'teh', 'the'],
  ['<div>\n\n    <p>Its here</p>\n\n</div>', 'Its', "It's"],
  ['---\ntitle: Its here\n---', 'Its', "It's"],
  ['See {{ site.url }} , then go.', ' ,', ','],
  [`${'Some words here. '.repeat(600)}It is is done.`, 'is is', 'is'],
])('in %j, %j → %j changes only words', (text, from, to) => {
  expect(effect(text, from, to)).toBeNull();
});

test.each([
  ['Hello {{ usr }}.', 'usr', 'user', 'template'],
  ['Use { {a}} here.', '{ {', '{{', 'template'],
  ['Run `teh` now.', 'teh', 'the', 'code'],
  ['```py\nteh = 1  # one\n```', 'teh', 'the', 'code'],
  ['```c\n/* a * / b */\n```', '* /', '*/', 'code'],
  ['Take $teh^2$ here.', 'teh', 'the', 'code'],
  ['2019 . That was the year.', ' .', '.', 'markup'],
  ['It is *very* good.', 'very', 'very ', 'markup'],
  ['See [a] (b) now.', '] (', '](', 'markup'],
  ['See [it](/teh).', 'teh', 'the', 'markup'],
  ['<p class="teh">A</p>', 'teh', 'the', 'markup'],
  ["---\ntitle: 'Its here'\n---", 'Its', "It's", 'markup'],
  ['---\ntitle: Rust:a look\n---', ':a', ': a', 'markup'],
])('in %j, %j → %j changes %s', (text, from, to, kind) => {
  expect(effect(text, from, to)).toBe(kind);
});
