import type { Flavour } from './flavour.ts';
import type { Site } from './site.ts';
import { findFrontMatter } from './syntax/front-matter.ts';
import { findLiterals } from './syntax/literals.ts';

interface Parts {
  /** The post's front matter, its body less code and math, and the first line of each fence. */
  settings: string;
  body: string;
  fences: string;
}

type Sign = [Flavour, keyof Parts, RegExp];

/** Syntax that gives a generator away, the most telling first. What a post only shows in code does not count. */
const SIGNS: Sign[] = [
  ['quarto', 'fences', /^[ \t>]*`{3,} ?\{(?:r|python|julia|ojs|bash|sql|mermaid|dot|=html)[ ,}]/m],
  ['quarto', 'body', /^:{3,} ?\{|\{fig-(?:alt|align)=|\{\{< (?:video https?:|meta |var |pagebreak )/m],
  [
    'quarto',
    'settings',
    /^(?:date-modified|image-alt|execute|jupyter|knitr):|^(?:format|output):\s+(?:html|pdf)/m,
  ],
  [
    'mdx',
    'body',
    /^import (?:[^\r\n]{1,200} from )?['"][^'"\r\n]+['"];?$|^export (?:const|default|function) /m,
  ],
  ['hugo', 'body', /\{\{[<%]/],
  ['mkdocs', 'body', /^(?:!!!|\?\?\?\+?) [a-z]+(?: [a-z]+)*(?: "[^\r\n]*")?[ \t]*$|^=== "|^--8<--/m],
  [
    'jekyll',
    'body',
    /\{%-?\s*(?:highlight|post_url|link|include_relative|include \w)|\{\{\s*site\.|\|\s*(?:relative|absolute)_url/,
  ],
];

/** Signs that other generators share. */
const HINTS: Sign[] = [
  ['mdx', 'body', /\{\/\*|^<([A-Z][a-z]\w+)[ >][^]{0,5000}?^<\/\1>|^<[A-Z][a-z]\w+ [^<>]{0,500}\/>/m],
  ['jekyll', 'settings', /^layout: *["']?(?:post|single)["']?[ \t]*$/m],
  ['jekyll', 'body', /\{:\s?(?:[.#]\w|toc\}|\w+=")/],
];

function partsOf(text: string): Parts {
  let from = findFrontMatter(text)?.end ?? 0;
  const parts = { settings: text.slice(0, from), body: '', fences: '' };
  for (const literal of findLiterals(text, from)) {
    parts.body += `${text.slice(from, literal.start)}code`;
    if (literal.kind === 'fence')
      parts.fences += `${text.slice(literal.start, literal.start + 40).split(/[\r\n]/)[0]}\n`;
    from = literal.end;
  }
  parts.body += text.slice(from);
  return parts;
}

function flavourByName(name: string): Flavour | null {
  if (/\.mdx$/i.test(name)) return 'mdx';
  return /\.(?:qmd|rmd|rmarkdown)$/i.test(name) ? 'quarto' : null;
}

/** Franklin's pages look like other generators' in places, but follow none of their rules. */
export function isFranklin(text: string): boolean {
  return /^@def \w+ *=|^(?:rss_pubdate|mintoclevel|maxtoclevel|hascode|hasmath) *=|^\w+ *= *Date\(/m.test(
    text,
  );
}

/** The flavour by the file's name, else by the site's config, else by the post's own syntax. */
export function weighFlavour(name: string, text: string, site: Site): { flavour: Flavour; hinted: boolean } {
  const known = flavourByName(name) ?? site.flavour;
  if (known) return { flavour: known, hinted: false };
  if (isFranklin(text)) return { flavour: 'gfm', hinted: false };
  const parts = partsOf(text);
  const [signed, hinted] = [SIGNS, HINTS].map(
    (signs) => signs.find(([, part, sign]) => sign.test(parts[part]))?.[0],
  );
  const flavour = signed ?? hinted ?? 'gfm';
  // A generator with no flavour of its own here reads plain Markdown, unless it is set up for MDX.
  if (site.generator)
    return flavour === 'mdx' ? { flavour, hinted: true } : { flavour: 'gfm', hinted: false };
  return { flavour, hinted: !signed && hinted !== undefined };
}

export function detectFlavour(name: string, text: string, site: Site): Flavour {
  return weighFlavour(name, text, site).flavour;
}
