import { rangeOf } from '../../../document/post.ts';
import { walk } from '../../../document/syntax/walk.ts';
import { type DefaultRule, type Found, query, spanOf } from '../rule.ts';

const MARKER =
  /(?<![\w./-])(?:TODO|FIXME|TBD|TK(?:TK)*|X{3,}|[Ll]orem ipsum|\[(?:citation needed|(?:insert|add) [^\]]{1,60}|link(?: here)?)\])(?![\w/-]|\.\w)/g;
/** "A TODO list" and "search for FIXME" speak of the marker. */
const SPOKEN_OF =
  /(?:["“'‘]|\b(?:an?|the|my|your|our|their|some|no|any|every|of|as|like|for|with|simple) )$/i;

export const leftover: DefaultRule = {
  id: 'style/leftover',
  summary: 'A note to self that readers would see: TODO, TK, lorem ipsum, or a link with no words.',
  examples: [
    { post: 'It is faster. TODO: add the figures.', queried: 'TODO' },
    { post: 'It serves TK requests a second.', queried: 'TK' },
    { post: 'Lorem ipsum dolor sit amet.', queried: 'Lorem ipsum' },
    { post: 'Read [](https://example.org/guide) first.', queried: '[](https://example.org/guide)' },
    { post: 'We build a TODO app, and fill it with lorem ipsum.' },
    { post: '<!-- TODO: more -->\n\n```js\n// TODO: retry\n```' },
  ],
  check({ post, passages }) {
    const found = passages.flatMap((passage): Found[] =>
      [...passage.text.matchAll(MARKER)]
        .filter(({ input, index }) => !SPOKEN_OF.test(input.slice(Math.max(0, index - 8), index)))
        .filter(
          (match) =>
            !/^ (?:lists?|apps?|items?|comments?)\b/i.test(
              match.input.slice(spanOf(match).end, spanOf(match).end + 10),
            ),
        )
        .map((match) =>
          query(passage, spanOf(match), `“${match[0]}” looks like a note to self, and readers would see it.`),
        ),
    );
    walk(post.tree, (node) => {
      // With no address either, it is the address that is reported. Some generators fill in the words of a local link.
      if (node.type === 'link' && node.children.length === 0 && /^https?:/.test(node.url))
        found.push({
          ...rangeOf(node),
          replacement: null,
          message: 'This link has no words, so readers cannot see it.',
        });
    });
    return found;
  },
};
