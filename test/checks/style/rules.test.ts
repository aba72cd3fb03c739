import { describe, expect, test } from 'vitest';
import { CONVENTION_RULES, DEFAULT_RULES } from '../../../src/checks/style/catalogue.ts';
import { checkStyle } from '../../../src/checks/style/index.ts';
import { applyEdits } from '../../../src/document/edits.ts';
import { isFix } from '../../../src/document/finding.ts';
import type { HouseStyle } from '../../../src/document/house-style.ts';
import { proseIn } from './prose.ts';

function check(post: string, style: Partial<HouseStyle> = {}) {
  const flags = checkStyle(proseIn(post, style));
  const queries = flags.filter((flag) => !isFix(flag));
  return {
    fixed: applyEdits(post, flags.filter(isFix)),
    queried: queries.map(({ start, end }) => post.slice(start, end)),
    offered: queries.flatMap(({ alternatives }) => alternatives ?? []),
  };
}

describe.each(DEFAULT_RULES)('$id', ({ examples }) => {
  test.each(examples)('does as its example says: $post', ({ post, queried }) => {
    expect(check(post)).toMatchObject({ fixed: post, queried: queried ? [queried] : [] });
  });
});

describe.each(CONVENTION_RULES)('$id', ({ examples, convention }) => {
  test.each(examples)('does as its example says, once: $post', ({ post, choice, fixed = post, queried }) => {
    const style = { conventions: { [convention]: choice } };
    expect(check(post, style)).toMatchObject({ fixed, queried: queried ? [queried] : [] });
    expect(check(fixed, style).fixed).toBe(fixed);
  });

  test.each(examples.slice(0, 1))(
    'is off until it is chosen, and leaves quotations and code alone',
    ({ post, choice }) => {
      expect(check(post)).toMatchObject({ fixed: post, queried: [] });
      const others = `> ${post}\n\n\`\`\`python\n# ${post}\n\`\`\`\n`;
      expect(check(others, { conventions: { [convention]: choice } })).toMatchObject({
        fixed: others,
        queried: [],
      });
    },
  );
});

test('the commoner spelling is offered with the capital and the plural of the rarer', () => {
  expect(check('An email is an email. E-mails pile up.').offered).toEqual(['Emails']);
});

test('a term that the house style has settled is not queried too', () => {
  expect(check('An email or an e-mail.', { terms: { 'e-mail': 'email' } }).queried).toEqual([]);
});
