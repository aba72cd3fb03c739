import { chunkLabels } from '../chunk-labels.ts';
import { defineRule } from '../rule.ts';

export const chunkLabelRepeated = defineRule({
  id: 'render/chunk-label-repeated',
  summary: 'Two chunks of code have the same label, which stops the build.',
  examples: [
    { post: '```{r fit}\n1\n```\n\n```{r fit, echo=FALSE}\n2\n```', flavour: 'quarto', queried: 'fit' },
    { post: '```{r fit}\n1\n```\n\n```{r}\n#| label: fit\n2\n```', flavour: 'quarto', queried: 'fit' },
    { post: '```{r fit}\n1\n```\n\n```{r fit}\n```', flavour: 'quarto' },
    { post: '```{r echo=FALSE}\n1\n```\n\n```{r echo=FALSE}\n2\n```', flavour: 'quarto' },
  ],
  check(page) {
    if (!page.does('chunks') || page.text.includes('knitr.duplicate.label')) return [];
    const uses = new Map<string, number>();
    return page.view(chunkLabels).flatMap(({ start, end, label, isEmpty }) => {
      const count = isEmpty ? 0 : (uses.get(label) ?? 0) + 1;
      if (count > 0) uses.set(label, count);
      const message = `A chunk above has the label “${label}” too, which stops the build. Give this one its own.`;
      return count > 1 ? [{ start, end, message, alternatives: [`${label}-${count}`] }] : [];
    });
  },
});
