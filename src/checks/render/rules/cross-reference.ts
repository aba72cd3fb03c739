import { dirname } from 'node:path';
import { rangeOf } from '../../../document/post.ts';
import { lineAt } from '../../../document/syntax/line-at.ts';
import { ADDS_HEADINGS, idsIn } from '../anchor-targets.ts';
import { chunkLabels } from '../chunk-labels.ts';
import { nearMatches } from '../near-match.ts';
import { hide, type Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** Quarto's `@fig-name`, and bookdown's `\@ref(fig:name)` and `\@ref(section)`. */
const REFERENCE =
  /(?<![\w/.\\])@((?:fig|tbl|sec|eq|lst|thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|alg|nte|tip|wrn|imp|cau)-[\p{L}\d_]+(?:[-.:][\p{L}\d_]+)*)|\\@ref\((?:(?:fig|tab|eq):)?([\w-]+)\)/giu;
/** A chunk's option, an equation's label in bookdown, and a caption's. */
const LABEL = /\| *(?:lst-)?label: *["']?([^\s"']+)|\(\\#(?:eq|tab|fig):([\w-]+)\)/g;

/** The ids that take effect: none in code or a comment, nor one that a blank line parts from its element. */
function idsOf(page: Page): Set<string> {
  const idle = [
    ...page.all('inlineCode').map(rangeOf),
    ...page.all('html').flatMap((node) => (node.value.startsWith('<!--') ? rangeOf(node) : [])),
    ...page
      .all('code')
      .map(rangeOf)
      .map(({ start, end }) => ({ start: lineAt(page.text, start).end, end })),
  ];
  const text = hide(page.text, idle).replace(/(?<=\n\r?\n|\r\r)\{#eq-.*/g, (label) =>
    ' '.repeat(label.length),
  );
  return idsIn({ ...page.post, text }, [page.generator.slugs]);
}

function isChapter({ site: { postPath }, files }: Page): boolean {
  return (
    postPath !== null &&
    (files.list(dirname(postPath)) ?? []).some((name) => /^_(?:bookdown|output)\.yml$/.test(name))
  );
}

function check(page: Page): Report[] {
  if (!page.does('crossReferences') || !page.text.includes('@')) return [];
  const unread = page.all('code', 'inlineCode', 'html', 'yaml').map(rangeOf);
  const references = [...hide(page.text, unread).matchAll(REFERENCE)];
  if (references.length === 0) return [];
  const ofChunks = new Set([
    ...page.view(chunkLabels).map(({ label }) => label),
    ...[...page.text.matchAll(LABEL)].map((match) => match.slice(1).join('')),
  ]);
  const labels = idsOf(page).union(ofChunks);
  const isOpen = page.may('labelsElsewhere') || ADDS_HEADINGS.test(page.text) || isChapter(page);
  return references.flatMap(({ 0: found, 1: own, 2: bookdown = '', index: start }): Report[] => {
    const label = own?.replace(/^./, (first) => first.toLowerCase()) ?? bookdown;
    // A chunk that draws several figures numbers them.
    if (labels.has(label) || ofChunks.has(label.replace(/-?\d+$/, ''))) return [];
    if (isOpen) {
      page.notes.add('Cross-references to labels that other files may hold were not checked.');
      return [];
    }
    const [, kind = '', bare = ''] = /^(\w+-)(.*)/.exec(label) ?? [];
    const advice = own && labels.has(bare) ? ` The label “${bare}” must start with ${kind} too.` : '';
    const near = nearMatches(label, labels).near.filter((each) => !own || each.startsWith(kind));
    return [
      {
        start,
        end: start + found.length,
        message: `Nothing has the label “${label}”, so the page shows a question mark here.${advice}`,
        alternatives: near.map((each) => found.replace(own ?? bookdown, each)),
      },
    ];
  });
}

export const crossReference = defineRule({
  id: 'link/cross-reference',
  summary: 'A cross-reference in Quarto or bookdown names a label that nothing has.',
  examples: [
    { post: 'See @sec-cost.\n\n## Costs {#sec-costs}', flavour: 'quarto', queried: '@sec-cost' },
    { post: 'See @eq-a.\n\n$$\na\n$$\n\n{#eq-a}', flavour: 'quarto', queried: '@eq-a' },
    { post: 'See @sec-a2.\n\n## A {#sec-a}', flavour: 'quarto', queried: '@sec-a2' },
    { post: 'See @tip-a.\n\n<!-- ::: {#tip-a .callout-tip} -->', flavour: 'quarto', queried: '@tip-a' },
    { post: 'See \\@ref(fig:loss).', flavour: 'quarto', queried: '\\@ref(fig:loss)' },
    {
      post: 'See @Fig-loss and [@sec-end].\n\n```{r}\n#| label: fig-loss\n1\n```\n\n## End {#sec-end}',
      flavour: 'quarto',
    },
    { post: 'See \\@ref(costs) and \\@ref(eq:a).\n\n## Costs\n\n$$a (\\#eq:a)$$', flavour: 'quarto' },
    { post: 'Write `@fig-loss`, or ask ada@fig-tree.org.', flavour: 'quarto' },
  ],
  check,
});
