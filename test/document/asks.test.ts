import { expect, it } from 'vitest';
import { askOf } from '../../src/document/asks.ts';
import { identifier } from '../../src/document/identify.ts';

function askAbout(post, words, rule) {
  const start = post.indexOf(words);
  const flag = {
    start,
    end: start + words.length,
    rule,
    category: rule.split('/')[0],
    message: '',
    replacement: null,
  };
  return askOf(identifier(post)(flag), post);
}

it.each([
  ['![](a.png "T")', '', 'a.png', '![A \\*b\\* &#60;c> &#124; "d"](a.png "T")'],
  ['![][pic]', '\n\n[Pic]: a.png', 'a.png', '![A \\*b\\* &#60;c> &#124; "d"][pic]'],
  ["<IMG\n src='a.png' />", '', 'a.png', `<IMG alt="A *b* &lt;c&gt; &#124; &quot;d&quot;"\n src='a.png' />`],
])('puts alt text into %j, and keeps the rest of it', (image, more, picture, filled) => {
  const ask = askAbout(image + more, image, 'render/image-needs-alt');
  expect([ask.picture, ask.fill(' A *b*\n<c> | "d" ')]).toEqual([picture, filled]);
});

it('asks for an address where one is missing or wrong, and not where the words are only a name', () => {
  expect(askAbout('[Docs]()', '[Docs]()', 'link/address').fill('a (b).md')).toBe('[Docs](a%20%28b%29.md)');
  expect(askAbout('[Docs](gone.md)', 'gone.md', 'link/missing-file').fill(' here.md ')).toBe('here.md');
  expect(askAbout('[Docs][name]', 'name', 'link/undefined-reference')).toBeNull();
});
