import { rangeOf } from '../../document/post.ts';
import { type Action, way } from '../action.ts';
import { findText, isIdleWord } from '../doing/hits.ts';
import { nodesNamed, wrappable } from '../doing/markup.ts';
import { insideOf, NotFound } from '../doing/outline.ts';
import { rewrite } from '../doing/rewrite.ts';

const linked = 'Read the [docs](/old).';

export const link: Action = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Link', {}, ['Read the docs.', linked])`
      ~ link {words:docs} to {address:/old} | {words} link should point to {address} | point {words} to {address}`,
    way('', {}, [linked, 'Read the [docs](/new).'], ({ text }) => !isIdleWord(text))`
      ~ the link should point to {address:/new} | update the link to {address} | point the {words} link to {address}
      update the {words} link to {address} | update the {words} link to point to {address}`,
    way('Unlink', {}, [linked, 'Read the docs.'])`
      ~ unlink {words} | no link on {words} | unlink {words}, keep the words | no link on {words}, keep the words`,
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
    // "The lint link" is one that is there already, whatever its words.
    if (
      found &&
      !isLinked &&
      !/\bthe (?:\S+ ){1,3}(?<!\b(?:a|to|should|must) )link\b|\bre(?:point|direct)/i.test(round.clause)
    ) {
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
