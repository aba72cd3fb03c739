/** What an image shows, and what language a block is in. */
import { type Action, way } from '../action.ts';
import { findText, type Text } from '../doing/hits.ts';
import { rewrite } from '../doing/rewrite.ts';
import { quoted } from '../doing/wording.ts';
import { part } from '../reading/places.ts';

const LABELS = {
  image: { name: 'alt text', pattern: /^(!\[)((?:[^[\]\\]|\\.)*)\](?:\(|\[[^\]])/ },
  block: { name: 'language', pattern: /^(`{3,} ?|~{3,} ?)([\w+#-]*)\s/ },
};

export const label: Action<{ of: keyof typeof LABELS }, 'to'> = {
  kind: 'edit',
  ways: [
    way('Set an image’s alt text', { of: 'image' }, ['![](a.png)', '![A chart of the load](a.png)'])`
      ~ set the alt text of {image:the image} to {line:A chart of the load} | describe {image} as {line} | alt text {line}
      ~ the alt text should read {line} | the alt text of {image} should read {line}`,
    way('Set a code block’s language', { of: 'block' }, ['```\nSELECT 1\n```', '```sql\nSELECT 1\n```'])`
      tag {block:the code block} as {language:SQL} | {block} should be tagged as {language} | {block} should be tagged {language} | tag {block} {language}
      ~ set the language of {block} to {language} | add {language} language to {block}`,
  ],
  run(round, { of, text, to: { words } }) {
    const only: Text = { type: 'places', places: [part(of)], said: `the ${of}` };
    const named = text?.type === 'places' ? text.places[0] : undefined;
    const found = findText(
      round,
      text && named?.type === 'part' && named.nth.length + Number(named.single) === 1 ? text : only,
    );
    const { name, pattern } = LABELS[of];
    const replacement = of === 'image' ? words.replace(/[[\]]/g, '\\$&') : words.toLowerCase();
    return rewrite(round, found, `Set the ${name} to ${quoted(words)}`, ({ start, end }) => {
      const [, lead, old = ''] = pattern.exec(round.input.draft.slice(start, end + 2000)) ?? [];
      return lead ? { start: start + lead.length, end: start + lead.length + old.length, replacement } : null;
    });
  },
};
