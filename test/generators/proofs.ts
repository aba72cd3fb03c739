/**
 * What a right page holds, for each of a rule's examples that names a generator and has a finding, in order.
 * Line ends are taken out of the page first. A query has no fix, so `mended` follows its advice. `stops` says
 * that the generator refuses to build the post as it was.
 */
export const PROOFS = {
  'render/accidental-heading': [{ right: /in#482/, mended: 'It was fixed in\n\\#482 last week.' }],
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
  'render/accidental-table': [{ right: />Tips \| Blog<\/a>/ }],
  'render/math-spacing': [
    { right: /<div class="arithmatex"/ },
    { right: /\\\[a = b/ },
    { right: /math display/ },
    { right: /arithmatex/ },
  ],
  'render/math-read-as-markdown': [{ right: /a\*b\*c/, mended: 'Take $$a*b*c$$ here.' }],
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
    { right: /<title>A/, stops: true, mended: '{\n"title": "A",\n"draft": false\n}' },
  ],
  'render/liquid-in-code': [{ right: /\{\{ message \}\}/ }, { right: /\{\{ a \}\} or \{\{ b \}\}/ }],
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
  'link/syntax': [
    { right: />the guide<\/a>/ },
    { right: />the guide<\/a>/ },
    { right: />the guide<\/a>/ },
    { right: /<img/ },
  ],
  'link/undefined-reference': [{ right: />it<\/a>/ }, { right: />it<\/a>/ }],
  'link/broken-anchor': Array.from({ length: 4 }, () => ({ right: /id="([^"]+)".*href="#\1"/ })),
};
