import { describe, expect, it } from 'vitest';
import { STATIC_RULES } from '../../../src/checks/code/catalogue.ts';
import { check } from './check.ts';

const FORMS: Record<string, (text: string) => string> = {
  'as it is': (text) => text,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in a quoted list': (text) => `> - Try:\n>\n${text.replace(/^/gm, '>   ')}`,
};

describe.each(STATIC_RULES)('$id', (rule) => {
  describe.each(Object.entries(FORMS))('%s', (_, form) => {
    it.each(rule.examples)('does what it says to $post', async ({ post, fixed = post, queried }) => {
      const result = await check(form(post));
      expect(result.failures).toEqual([]);
      expect(result.draft).toBe(form(fixed));
      expect(result.queried).toEqual(queried ? [queried] : []);
      expect(result.flags.filter((flag) => flag.rule !== rule.id)).toEqual([]);
    });
  });
});
