import { describe, expect, test } from 'vitest';
import { OFFLINE_RULES } from '../../../src/checks/render/catalogue.ts';
import { withLineEnd } from '../../../src/document/lines.ts';
import { review } from './review.ts';

for (const rule of OFFLINE_RULES) {
  describe(rule.id, () => {
    for (const { post, fixed, queried, flavour = 'gfm' } of rule.examples) {
      const verb = fixed ? 'fixes' : queried ? 'queries' : 'leaves alone';
      test(`${verb} ${JSON.stringify(post)} in ${flavour}, whatever the line ends`, async () => {
        for (const lineEnd of ['\n', '\r\n', '\r']) {
          const local = (text) => withLineEnd(text, lineEnd);
          const result = await review(local(`${post}\n`), flavour, { rule: rule.id });
          expect(result.draft).toBe(local(`${fixed ?? post}\n`));
          expect(result.queried).toEqual(queried ? [local(queried)] : []);
          if (fixed) expect((await review(result.draft, flavour, { rule: rule.id })).flags).toEqual([]);
        }
      });
    }
  });
}
