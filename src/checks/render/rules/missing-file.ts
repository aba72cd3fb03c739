import type { Address } from '../../../document/syntax/addresses.ts';
import { locate } from '../local-target.ts';
import type { Page } from '../page.ts';
import { unusedDefinitions } from '../unused-definitions.ts';
import { defineRule, type Report } from '../rule.ts';

function check(page: Page, address: Address): Report[] {
  if (page.view(unusedDefinitions).has(address.node)) return [];
  const target = locate(page, address);
  const { start, end } = address;
  if (target.kind === 'unknown') page.notes.add(target.why);
  if (target.kind === 'found' && target.respelt) {
    const message =
      'The letter case differs from the file’s. It may work on your machine, but not on most servers.';
    return [
      address.templated ? { start, end, message } : { start, end, message, replacement: target.respelt },
    ];
  }
  if (target.kind !== 'missing') return [];
  const result =
    address.node.type === 'image' || /\.(?:png|jpe?g|gif|svg|webp|avif)\b/i.test(address.url)
      ? 'the image will be broken'
      : 'the link leads nowhere';
  return [
    {
      start,
      end,
      message: `${target.why}, so ${result}.`,
      alternatives: address.templated ? [] : target.near,
    },
  ];
}

export const missingFile = defineRule({
  id: 'link/missing-file',
  summary: 'A local file, image or page is not there, or its letter case differs.',
  examples: [
    { post: '![The loss curve](img/loss.png)', queried: 'img/loss.png' },
    { post: '[Notes](C:/Users/ada/notes.pdf)', queried: 'C:/Users/ada/notes.pdf' },
    { post: '[About](/about/)' },
    { post: '[A chart](chart.pdf)', queried: 'chart.pdf' },
  ],
  check: (page) => page.addresses.flatMap((address) => check(page, address)),
});
