import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/document/edits.ts';
import { isFix } from '../../src/document/finding.ts';
import { blogWith } from '../checks/render/blog.ts';
import { build, flavourOf, GENERATORS, isMissing, siteWith } from './build.ts';

const STET = join(import.meta.dirname, '../../dist/stet.js');
const POSTS = 30;

/** Blocks that Stet mends, or that stand near what it mends. */
const COMMON = [
  'We recieve the the data , and seperate it.',
  '##Results',
  '## Teh recieved data\n\n[See](#teh-recieved-data)',
  'Steps:\n- Read.\n  - Twice.\n\n  ```\n  make\n  ```\n- Fix.',
  '1) Read\n2) Fix',
  'It is **very good ** now. Edit __init__.py first.',
  'Read (the guide)[https://example.org] or [Tips | Blog](www.example.org).',
  'See:\n| A | B |\n| - | - |\n| `a | b` | 2 |\nThat is all.',
  '    total: 14\n    mean: 3.5',
  '```python\nprint("a")  # recieve the value\n```',
  '`# Rows: 2\n# a\n# 1`',
  '> We recieve it.',
  '<div>\n  <p>We recieve it.</p>\n</div>',
];
const LIQUID = [
  '```html\n<p>{{ message }}</p>\n```',
  'Write `{{ a }}` or `${{ b }}` or `{{ "{{ c " }}}}`.',
  '```js\nconst a = {{ b }} + {{ c }};\n```',
  '{% capture answer %}\n\n    total: {{ a }}\n\n{% endcapture %}',
  '{% if page.a %}\n\n    one\n\n{% endif %}',
  '{% raw %}\n```\n{{ a }}\n```\n{% endraw %}',
  '{% comment %}\n`{{ a }}` recieve\n{% endcomment %}',
  '{% assign recieve = "the the" %}We recieve {{ recieve }} , too.',
];
const OWN = {
  jekyll: [
    ...LIQUID,
    '{% highlight html %}\n<p>{{ a }}</p>\n{% endhighlight %}',
    '`{{{ a }}}`',
    'A List<String>.',
  ],
  eleventy: LIQUID,
  hugo: [
    '{{< figure src="https://example.org/a.png" caption="We recieve it" >}}',
    '{{< highlight go >}}\n// recieve the value\nrun()\n{{< /highlight >}}',
    '`{{</* figure */>}}` and a List<String>.',
  ],
  hexo: [
    '{% blockquote Ada %}\nWe recieve it.\n{% endblockquote %}',
    '{% codeblock lang:js %}\nrun(a)\n{% endcodeblock %}',
  ],
  mkdocs: ['!!! tip Be quick\n    We recieve it.', '!!! tip\nWarm it.', 'So:\n$$\na = b\n$$'],
  pelican: ['[We recieve]({filename}/post0.md)', '[TOC]'],
  quarto: ['::: {.callout-note}\nWe recieve it.\n:::', 'Text.\n## Next'],
  mdx: [
    '<Note>\n  We recieve {1 + 1} , too.\n</Note>',
    'export const recieve = 1;',
    'It is {/* recieve */} here.',
  ],
  vitepress: ['::: tip We recieve\nThe the end.\n:::', '<Badge text="recieve" /> {{ 1 + 1 }}'],
  vuepress: ['[[toc]]', '<Badge text="recieve" /> {{ 1 + 1 }}'],
  mdbook: ['{{#title We recieve}}', '```rust,ignore\n# // recieve\nrun();\n```'],
  myst: ['```{note}\n:class: recieve\nWe recieve it.\n```', '(recieve)=\n## Next'],
};

function draftsOf(generator, posts) {
  const { files, paths } = siteWith(generator, posts);
  const root = blogWith(files);
  const { stdout } = spawnSync(
    process.execPath,
    [STET, 'check', ...paths, '--format', 'json', '--flavour', flavourOf(generator)],
    {
      cwd: root,
      env: { ...process.env, STET_HOME: join(root, '.stet'), STET_CACHE: join(root, '.stet') },
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    },
  );
  const checked = new Map(
    JSON.parse(stdout).files.map(({ path, findings }) => [path, findings.filter(isFix)]),
  );
  return Object.fromEntries(paths.map((path) => [path, applyEdits(files[path], checked.get(path))]));
}

test.for(GENERATORS)('in %s, the draft of a post builds whenever its original did', (generator, { skip }) => {
  skip(isMissing(generator));
  const block = fc.oneof(
    fc.constantFrom(...COMMON),
    fc.constantFrom(...(OWN[flavourOf(generator)] ?? COMMON)),
  );
  const blocks = fc.sample(fc.uniqueArray(block, { minLength: 3, maxLength: 7 }), {
    seed: 20,
    numRuns: POSTS,
  });
  const posts = blocks.map((each) => each.join('\n\n'));
  expect(build(generator, posts), 'the originals build').not.toBeNull();

  const drafts = draftsOf(generator, posts);
  const { files } = siteWith(generator, posts);
  const changed = Object.keys(drafts).filter((path) => drafts[path] !== files[path]);
  expect(changed.length).toBeGreaterThan(POSTS / 2);
  expect(build(generator, posts, drafts), 'the drafts build').not.toBeNull();
});
