import { rangeOf } from '../../document/post.ts';
import type { Action } from '../action.ts';
import { findText, isWording } from '../doing/hits.ts';
import { nodesNamed, wrappable } from '../doing/markup.ts';
import { insideOf, NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';

const linked = 'Read the [guide](/old).';

export const link: Action<{ moves?: boolean }> = {
  kind: 'edit',
  placed: true,
  ways: [
    {
      title: 'Link',
      given: {},
      anyOrder: true,
      fits: isWording,
      example: {
        post: 'Read the guide.',
        text: 'guide',
        address: '/guide',
        gives: 'Read the [guide](/guide).',
      },
      say: 'link {text} to {address} | {text} link should point to {address} | update the {text} link to {address}',
    },
    {
      given: { moves: true },
      anyOrder: true,
      example: { post: linked, address: '/new', gives: 'Read the [guide](/new).' },
      say: 'the link should point to {address} | update the link to {address}',
    },
    {
      title: 'Unlink',
      given: {},
      anyOrder: true,
      fits: isWording,
      example: { post: linked, text: 'guide', gives: 'Read the guide.' },
      say: 'unlink {text} | no link on {text}',
    },
  ],
  run(round, { text, address, where }) {
    const { draft } = round.input;
    if (address === undefined) {
      const hits = nodesNamed(round, ['link', 'linkReference'], 'link', text, where);
      return rewrite(round, { hits }, 'Remove the link', ({ node }) => ({
        ...rangeOf(node),
        replacement: draft.slice(insideOf(node).start, insideOf(node).end),
      }));
    }
    const url = (/^[\w-]+\.(?!md\b)/.test(address) ? `https://${address}` : address)
      .replaceAll('(', '%28')
      .replaceAll(')', '%29');
    const found = text && findText(round, text, where);
    const isLinked = found?.hits.some((hit) =>
      round.draft.nodesAt(hit).some(({ type }) => type.startsWith('link')),
    );
    if (found && !isLinked) {
      // Readers need a link once.
      return rewrite(round, { hits: found.hits.slice(0, 1) }, `Link ${found.name} to ${url}`, (hit) => {
        const range = wrappable(round, hit);
        return range && { ...range, replacement: `[${draft.slice(range.start, range.end)}](${url})` };
      });
    }
    const hits = nodesNamed(round, ['link', 'linkReference'], 'link', text, where);
    if (hits.length > 1)
      throw new NotFound(`There are ${hits.length} such links: select the one that you mean.`);
    return rewrite(round, { hits }, `Point the link to ${url}`, ({ node }) => {
      const destination =
        node.type === 'link'
          ? node.data?.destination
          : { start: insideOf(node).end + 1, end: rangeOf(node).end };
      return destination ? { ...destination, replacement: node.type === 'link' ? url : `(${url})` } : null;
    });
  },
};
