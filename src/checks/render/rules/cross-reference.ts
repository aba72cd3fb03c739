import { rangeOf } from '../../../document/post.ts';
import { ADDS_HEADINGS, idsIn } from '../anchor-targets.ts';
import { chunkLabels } from '../chunk-labels.ts';
import { nearMatches } from '../near-match.ts';
import { hide, type Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** Quarto's `@fig-name`, and bookdown's `\@ref(fig:name)`. */
const REFERENCE =
  /(?<![\w/.\\])@((?:fig|tbl|sec|eq|lst|thm|lem|cor|prp|def|exm|exr)-[\w-]*\w)|\\@ref\((?:fig|tab):([\w-]+)\)/gi;

function check(page: Page): Report[] {
  if (!page.does('crossReferences') || !page.text.includes('@')) return [];
  const unread = page.all('code', 'inlineCode', 'html', 'yaml').map(rangeOf);
  const references = [...hide(page.text, unread).matchAll(REFERENCE)];
  if (references.length === 0) return [];
  const listings = [...page.text.matchAll(/\| *lst-label: *(\S+)/g)].map(([, label = '']) => label);
  const labels = new Set([
    ...idsIn(page.post, []),
    ...page.view(chunkLabels).map(({ label }) => label),
    ...listings,
  ]);
  const isOpen = page.may('labelsElsewhere') || ADDS_HEADINGS.test(page.text);
  return references.flatMap(({ 0: found, 1: own, 2: bookdown = '', index: start }): Report[] => {
    const label = own?.replace(/^./, (first) => first.toLowerCase()) ?? bookdown;
    // A chunk that draws several figures numbers them.
    if (labels.has(label) || labels.has(label.replace(/-?\d+$/, ''))) return [];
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
    { post: 'See @tbl-cost.\n\n: Costs {#tbl-costs}', flavour: 'quarto', queried: '@tbl-cost' },
    { post: 'See \\@ref(fig:loss).', flavour: 'quarto', queried: '\\@ref(fig:loss)' },
    {
      post: 'See @Fig-loss and [@sec-end].\n\n```{r}\n#| label: fig-loss\n1\n```\n\n## End {#sec-end}',
      flavour: 'quarto',
    },
    { post: 'Write `@fig-loss`, or ask ada@fig-tree.org.', flavour: 'quarto' },
  ],
  check,
});
