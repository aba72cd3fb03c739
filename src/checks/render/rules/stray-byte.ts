import { strayBytesIn } from '../../../document/encoding.ts';
import { defineRule } from '../rule.ts';

export const strayByte = defineRule({
  id: 'render/stray-byte',
  summary: 'A byte that is not UTF-8 shows as a question mark in a diamond, or stops the site’s build.',
  examples: [{ post: 'The café\uDC92s menu.', queried: '\uDC92' }, { post: 'The café’s menu. 💒' }],
  check: (page) =>
    strayBytesIn(page.text).map(({ start, end, hex, in1252 }) => ({
      start,
      end,
      message: `This is not UTF-8 (${hex}), as the rest of the post is. It shows as “�”, or stops the site’s build.`,
      alternatives: /\p{Cc}/u.test(in1252) ? [''] : [in1252, ''],
    })),
});
