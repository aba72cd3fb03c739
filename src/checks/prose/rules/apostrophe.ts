import type { SentenceRule } from '../rule.ts';

export const apostrophe: SentenceRule = {
  id: 'spelling/apostrophe',
  summary: 'An accent is typed for an apostrophe.',
  examples: [
    { post: 'It isn´t the user´s fault.', fixed: "It isn't the user's fault." },
    { post: 'It’s late, and it doesn´t work.', fixed: 'It’s late, and it doesn’t work.' },
    { post: 'We can`t tell.', fixed: "We can't tell." },
    { post: 'The key marked ´ is a dead key.' },
  ],
  check({ tokens, passage }, index) {
    const token = tokens[index];
    if (token?.kind !== 'word' || !/[´`‘](?:t|s|d|m|re|ve|ll)$/.test(token.text)) return undefined;
    const choices = [token.text.replace(/[´`‘]/, /[’‘]/.test(passage.text) ? '’' : "'")];
    return {
      start: token.start,
      end: token.end,
      message: 'This mark is not an apostrophe.',
      choices,
      sure: true,
    };
  },
};
