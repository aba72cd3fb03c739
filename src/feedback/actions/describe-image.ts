import type { Action } from '../action.ts';
import { findText, type Text } from '../doing/hits.ts';
import { rewrite } from '../doing/rewrite.ts';
import { quoted } from '../doing/wording.ts';

const THE_IMAGE: Text = {
  type: 'places',
  places: [{ type: 'part', part: 'image', nth: [], single: true }],
  said: 'the image',
};

export const describeImage: Action<object, 'to'> = {
  kind: 'edit',
  ways: [
    {
      title: 'Set an image’s alt text',
      given: {},
      anyOrder: true,
      fits: ({ text }) =>
        !text ||
        (text.type === 'places' &&
          text.places.every(
            (place) =>
              place.type === 'selection' ||
              (place.type === 'part' && place.part === 'image' && (place.single || place.nth.length === 1)),
          )),
      example: {
        post: '![](a.png)',
        text: 'the image',
        title: 'A chart of the load',
        gives: '![A chart of the load](a.png)',
      },
      say: 'set the alt text of {text} to {title} | describe {text} as {title} | alt text {title} | the alt text should read {title}',
    },
  ],
  run(round, { text, to }) {
    const { draft } = round.input;
    const found = findText(
      round,
      text?.type === 'places' && text.places[0]?.type === 'part' ? text : THE_IMAGE,
    );
    return rewrite(round, found, `Set the alt text to ${quoted(to.words)}`, ({ start, found: source }) => {
      const alt = /^!\[((?:[^[\]\\]|\\.)*)\](?:\(|\[[^\]])/.exec(
        draft.slice(start, start + source.length + 2000),
      )?.[1];
      return alt === undefined
        ? null
        : { start: start + 2, end: start + 2 + alt.length, replacement: to.words.replace(/[[\]]/g, '\\$&') };
    });
  },
};
