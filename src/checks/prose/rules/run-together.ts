import { pairs, wordSet, writtenLike } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const NEVER_ONE_WORD = new Map(
  pairs(`alot>a lot, abit>a bit, afew>a few, aswell>as well, atleast>at least, eachother>each other, everytime>every time,
    incase>in case, infact>in fact, infront>in front, inspite>in spite, noone>no one, ofcourse>of course,
    upto>up to, thankyou>thank you, nevermind>never mind, eventhough>even though, moreso>more so, alongwith>along with`),
);

/** One word as a noun, and two as a verb. */
const VERBS = new Map(
  `set up, log in, log out, sign up, sign in, check out, back up, clean up, look up, shut down, start up, roll back,
   roll out, fall back, work around, speed up, break down, follow up, warm up, tear down, pick up, lay out, catch up,
   slow down, kick off, hand off, opt in, opt out, wrap up, plug in, write up, reach out, try out, lock down, call back`
    .split(',')
    .map((verb) => [verb.replace(/\s/g, ''), verb.trim()]),
);
const BEFORE_VERB = wordSet(
  "can can't cannot could will won't would should must might may don't didn't doesn't let's please we you i they we'll you'll i'll",
);
const OBJECT = wordSet('the a an your our my their its this these those some all');
const BEFORE_INFINITIVE = wordSet(
  'how need needs want wants able easy easier have has trying try order going like',
);

export const runTogether: SentenceRule = {
  id: 'spelling/run-together',
  summary: 'Two words are written as one, as a verb like “set up” often is.',
  examples: [
    { post: 'It saves alot of time.', fixed: 'It saves a lot of time.' },
    { post: 'You can setup a proxy.', fixed: 'You can set up a proxy.' },
    { post: 'The setup takes a minute, due to startup costs.' },
  ],
  check(reading, index) {
    const token = reading.tokens[index];
    if (!token || !reading.isPlainWord(index)) return undefined;
    const found = (words: string, message: string): ReturnType<SentenceRule['check']> => {
      const choices = [writtenLike(words, token.text)];
      return {
        start: token.start,
        end: token.end,
        message: `${message} two words: “${words}”.`,
        choices,
        sure: true,
      };
    };
    const phrase = NEVER_ONE_WORD.get(token.key);
    if (phrase) return found(phrase, 'This is written as');
    const verb = VERBS.get(token.key);
    if (!verb || reading.key(index + 1) === '-') return undefined;
    const before = reading.key(index - 1);
    const isInfinitive =
      before === 'to' &&
      (OBJECT.has(reading.key(index + 1)) || BEFORE_INFINITIVE.has(reading.key(index - 2)));
    return isInfinitive || BEFORE_VERB.has(before) ? found(verb, 'As a verb this is') : undefined;
  },
};
