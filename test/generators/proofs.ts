/**
 * What a right page holds, for each of a rule's examples that names a generator and has a finding, in order.
 * Line ends are taken out of the page first. A query has no fix, so its first alternative is
 * taken, or else `mended` follows its advice. `stops` says
 * that the generator refuses to build the post as it was.
 */
export const PROOFS = {
  'render/accidental-heading': [{ right: /in#482/ }, { right: /<p>#include/ }],
  'render/heading-loses-hash': [{ right: /C#<\/h2>/ }, { right: /F#<\/h2>/ }],
  'render/block-needs-blank-line': [{ right: /<h2/ }, { right: /<blockquote>/ }],
  'render/list-needs-blank-line': [
    { right: /<ol>/ },
    { right: /<blockquote>.*<ul>/ },
    { right: /<ul>/ },
    { right: /<li>.*<li>/ },
  ],
  'render/list-marker': [{ right: /<ol>/ }, { right: /<ol>/ }],
  'render/list-nesting': [
    { right: /Fruit<ul>/ },
    { right: /A<ul><li>B<ul>/ },
    { right: /^(?:(?!<\/ol>).)*Ship/ },
    { right: /Fruit<ul>/ },
  ],
  'render/list-numbering-restarts': [
    { right: /^(?:(?!<\/ol>).)*Ship/, mended: '1. Build.\n\n   ```\n   make\n   ```\n\n2. Ship.' },
    { right: /^(?:(?!<\/ol>).)*Ship/, mended: '1. Build.\n\n    Then wait.\n\n2. Ship.' },
  ],
  'render/emphasis-shows-marks': [
    { right: /<strong>/ },
    { right: /<strong>/ },
    { right: /<strong>/ },
    { right: /<strong>/ },
  ],
  'render/accidental-emphasis': [{ right: /__init__\.py/ }, { right: /3\*4\*5/ }],
  'render/table-rule': [{ right: /<table>/ }, { right: /<table>/ }],
  'render/table-pipe': [{ right: /<code>a \| b<\/code>/ }],
  'render/table-needs-blank-line': [{ right: /<table>/ }, { right: /<table>/ }, { right: /<p>That is all/ }],
  'render/accidental-table': [{ right: />Tips \| Blog<\/a>/ }, { right: /<p>Before \| After/ }],
  'render/math-spacing': [
    { right: /<div class="arithmatex"/ },
    { right: /\\\[a = b/ },
    { right: /math display/ },
    { right: /arithmatex/ },
  ],
  'render/math-read-as-markdown': [{ right: /a\*b\*c/ }, { right: /\\\{a/ }, { right: /\\\(x/ }],
  'render/html-unclosed': [{ right: /bold<\/b>/ }, { right: /<\/iframe><p>Text/ }],
  'render/text-read-as-tag': [
    { right: /List&lt;String/ },
    { right: /Mutex&lt;T/ },
    { right: /&lt;your name/ },
  ],
  'render/html-duplicate-id': [{ right: /^(?!.*id="a".*id="a")/, mended: '## One {#a}\n\n## Two {#b}' }],
  'render/markdown-in-html': [
    { right: /<strong>/, mended: '<div>\n\n**Note** this.\n</div>' },
    { right: /<strong>/, mended: '<div markdown="1">\n\n**Note** this.\n\n</div>' },
    { right: /<a href/, mended: '<details markdown="1">\n\nSee [it](#).\n\n</details>' },
  ],
  'render/front-matter': [
    { right: /<title>Rust: a look/, stops: true },
    { right: /<title>Digest #5/ },
    { right: /<title>Rust/ },
    { right: /<title>Rust/ },
    { right: /<title>A/, stops: true, mended: '{\n"title": "A",\n"draft": false\n}' },
  ],
  'render/liquid-in-code': [
    { right: /\{\{ message \}\}/ },
    { right: /\{\{ a \}\} or \{\{ b \}\}/ },
    { right: /\{% if a/ },
    { right: /\{\{ a/ },
  ],
  'render/liquid-unclosed': [
    { right: /<title>/, stops: true, mended: '{% if page.beta %}\nBeta.\n{% endif %}' },
    { right: /puts/, stops: true, mended: '{% highlight ruby %}\nputs 1\n{% endhighlight %}' },
    { right: /now/, stops: true, mended: 'See {{ site.url }} now.' },
    {
      right: /\{\{/,
      stops: true,
      mended: '{% raw %}\n```c\nint a[2][2] = {{1, 2}, {3, 4}};\n```\n{% endraw %}',
    },
  ],
  'render/shortcode-unclosed': [
    { right: /<pre.*run/, stops: true, mended: '{{< highlight go >}}\nrun()\n{{< /highlight >}}' },
    { right: /<figure>/, stops: true, mended: '{{< figure src="a.png" >}}' },
    { right: /Text/, stops: true, mended: 'Text.' },
  ],
  'render/shortcode-in-code': [
    { right: /\{\{&lt; figure/, mended: 'Write `{{</* figure src="a.png" */>}}`.' },
  ],
  'render/div-unclosed': [
    { right: /<div class="callout-note">/, mended: '::: {.callout-note}\nRead this.\n:::' },
  ],
  'render/admonition-needs-indent': [{ right: /cache\.<\/p><\/div>/ }, { right: /cache\.<\/p><\/div>/ }],
  'render/admonition-title': [{ right: /title">Be quick/ }, { right: /title">Be quick/ }],
  'render/accidental-list': [{ right: /1998/ }],
  'render/accidental-strikethrough': [{ right: /2~3/ }],
  'render/flag-loses-dashes': Array.from({ length: 5 }, () => ({ right: /--[fl]/ })),
  'render/alert-shows-as-text': [{ right: /^(?!.*\[!)/, mended: '> **Tip:** Warm the cache.' }],
  'render/syntax-not-read': [
    { right: /^(?!.*!!!)/, mended: '> Warm the cache.' },
    { right: /^(?!.*:::)/, mended: '> Warm the cache.' },
  ],
  'render/html-read-as-code': [{ right: /<p>Read/, mended: '<div>\n    <p>Read this.</p>\n</div>' }],
  'render/image-needs-alt': [{ right: /alt="A"/, mended: '<img src="a.png" alt="A" />' }],
  'render/mdx-error': [
    { right: /<br\/>/, stops: true },
    { right: /&lt;5/, stops: true },
    { right: /<aside>/, stops: true, mended: '<Note>\n\nRead this.\n\n</Note>' },
    { right: /\{id\}/, stops: true },
    { right: /^$/, stops: true },
    { right: /<hr\/> <a href/, stops: true },
    { right: /\{a b\}/, stops: true, mended: 'Use \\{a b\\} here.' },
  ],
  'link/syntax': [
    { right: />the guide<\/a>/ },
    { right: />the guide<\/a>/ },
    { right: />the guide<\/a>/ },
    { right: /<img/ },
  ],
  'link/undefined-reference': [{ right: />it<\/a>/ }, { right: />it<\/a>/ }],
  'link/broken-anchor': Array.from({ length: 4 }, () => ({ right: /id="([^"]+)".*href="#\1"/ })),
};

/** Pandoc stands for Quarto here, and it neither runs chunks nor follows cross-references. */
export const UNPROVEN = ['render/chunk-label-repeated', 'link/cross-reference'];

/** The same for cmark-gfm, by post. Every fix that changes how GitHub reads Markdown has one. */
export const GFM_PROOFS = {
  '##Results': /<h2>/,
  '#Getting started\n\nRun it.': /<h1>/,
  '##\u00a0Results': /<h2>/,
  '> ###2. Setup': /<h3>/,
  '####### Deep': /<h6>/,
  '#Setup\n\nRun it.': /<h1>/,
  '##Results##': /<h2>Results</,
  'That is all for today.\n---\n\nThanks.': /<hr/,
  'Then:\n3. Test.\n4. Ship.': /<ol start="3">/,
  '-Apples\n-Pears': /<ul>/,
  '1.Read\n2.Fix': /<ol>/,
  '404. That is all it said.': /<p>404\./,
  'Build: passing\nCoverage: high': /<br/,
  '**Note: **read this.': /<strong>/,
  'It is *very good * now.': /<em>/,
  '__name__ and __size__': /__name__/,
  'It takes 2~3 days or 4~5.': /2~3/,
  '``sh\nmake\n``': /<pre>/,
  "'''python\nrun()\n'''": /<pre>/,
  '`# Rows: 2\n# a <dbl>\n# 1`': /<pre>/,
  '| A | B |\n| — | :— |\n| 1 | 2 |': /<table>/,
  '| A | B |\n| 1 | 2 |': /<table>/,
  '| A | B |\n| - | - |\n\n| 1 | 2 |': /<td>1/,
  '| `a || b` | B |\n| - | - |': /<th><code>a \|\| b/,
  '<h2>Title</h3>': /<\/h2>/,
  'It holds a List<Object> too.': /List&lt;Object/,
  'Wrap it in a <div> element.': /&lt;div/,
  'If x<y and y>z, stop.': /x&lt;y/,
  'Read [the guide][https://example.org].': />the guide<\/a>/,
  'Read [it(https://example.org).': />it<\/a>/,
  'Read [it]https://example.org.': />it<\/a>/,
  'Read [https://example.org](the guide).': />the guide<\/a>/,
  'Read [the guides].\n\n[the guide]: https://example.org': />the guides<\/a>/,
};
