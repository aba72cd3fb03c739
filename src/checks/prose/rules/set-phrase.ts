import { pairs, writtenLike } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

/** Each is wrong wherever it stands, however smoothly it reads. A word that only sets the scene is on both sides. */
const PHRASES =
  pairs(`sneak peak>sneak peek, take a peak>take a peek, taking a peak>taking a peek, quick peak>quick peek,
  bare with>bear with, bare in mind>bear in mind, baring in mind>bearing in mind, per say>per se, free reign>free rein,
  peaked my interest>piqued my interest, peaked our interest>piqued our interest, peak your interest>pique your interest,
  peaks your interest>piques your interest, further adieu>further ado, intensive purposes>intents and purposes,
  case and point>case in point, one in the same>one and the same, worse case scenario>worst case scenario,
  in the worse case>in the worst case, rule of thumbs>rule of thumb, by in large>by and large, in principal>in principle,
  side affect>side effect, side affects>side effects, take affect>take effect, takes affect>takes effect, no affect>no effect,
  an affect on>an effect on, into affect>into effect, some extend>some extent, certain extend>certain extent,
  large extend>large extent, what extend>what extent, off course you>of course you, off course we>of course we,
  as oppose to>as opposed to, as apposed to>as opposed to, is suppose to>is supposed to, are suppose to>are supposed to,
  was suppose to>was supposed to, not suppose to>not supposed to, get use to>get used to, be use to>be used to,
  on the other hands>on the other hand, in other word>in other words, as follow>as follows,
  with regards of>with regard to, with respect of>with respect to,
  in term of>in terms of, in addition of>in addition to, regardless to>regardless of, despite of>despite,
  depend of>depend on, depends of>depends on, depending of>depending on, dependent of>dependent on, consists in a>consists of a,
  capable to be>capable of being, responsible of>responsible for, are interested on>are interested in,
  the same than>the same as, take advantage from>take advantage of, according with>according to,
  looking forward to see>looking forward to seeing, look forward to see>look forward to seeing,
  looking forward to hear>looking forward to hearing, look forward to hear>look forward to hearing,
  is worth to note>is worth noting, is worth to mention>is worth mentioning,
  such has a>such as a, a long with>along with, be apart of>be a part of, is apart of>is a part of,
  weather or not>whether or not, whether of not>whether or not, more of less>more or less,
  zero of more>zero or more, back and fourth>back and forth, so fourth>so forth,
  first and for most>first and foremost, vice a versa>vice versa, visa versa>vice versa, from scratches>from scratch,
  at lease one>at least one, at leas>at least, keep tack of>keep track of, make sue>make sure,
  makes since>makes sense, stay tune>stay tuned, stay turned>stay tuned, fell free to>feel free to,
  feel fee to>feel free to, let us now if>let us know if, let us now what>let us know what,
  let me now if>let me know if, thanks you>thank you, special thank to>special thanks to,
  pull quest>pull request, trail and error>trial and error,
  could of>could have, should of>should have, would of>would have,
  more better>better, more easier>easier, more faster>faster, more simpler>simpler,
  it self>itself, them selves>themselves, your self>yourself, our selves>ourselves,
  a the moment>at the moment, an other>another, a criteria>a criterion, a phenomena>a phenomenon,
  this criteria>this criterion, the so called>the so-called, a so called>a so-called, a built in>a built-in, the built in>the built-in, a well known>a well-known, the well known>the well-known,
  it maybe a>it may be a, this maybe a>this may be a, there maybe a>there may be a, there maybe some>there may be some,
  you maybe able>you may be able, you maybe wondering>you may be wondering, for sometime now>for some time now,
  quite sometime>quite some time, spend sometime>spend some time, spent sometime>spent some time, for awhile>for a while,
  quite awhile>quite a while, in awhile>in a while, after awhile>after a while`).map(([written, meant]) => ({
    keys: written.split(' '),
    words: meant.split(' '),
  }));
const BY_OPENING = Map.groupBy(PHRASES, ({ keys }) => keys[0]);

export const setPhrase: SentenceRule = {
  id: 'grammar/set-phrase',
  summary: 'A fixed expression has a wrong word in it, as in “sneak peak” or “depends of”.',
  examples: [
    { post: 'Here is a sneak peak at the release.', fixed: 'Here is a sneak peek at the release.' },
    {
      post: 'In term of speed, it depends of the disk.',
      fixed: 'In terms of speed, it depends on the disk.',
    },
    { post: 'These are the so called warm starts.', fixed: 'These are the so-called warm starts.' },
    { post: 'We could of used a queue.', fixed: 'We could have used a queue.' },
    { post: 'We could of course use a queue.' },
    { post: 'We send them as follow-up messages.' },
  ],
  check(reading, index) {
    const phrase = BY_OPENING.get(reading.key(index))?.find(({ keys }) =>
      keys.every((key, at) => reading.key(index + at) === key),
    );
    if (!phrase) return undefined;
    const { keys, words } = phrase;
    const isPlain = keys.every((_, at) => at === 0 || reading.isPlainWord(index + at));
    if (!isPlain || reading.isHyphenated(index, index + keys.length - 1)) return undefined;
    // "We could of course" is right.
    if (reading.key(index + keys.length) === 'course') return undefined;
    // Only the words that differ are replaced, but never with nothing.
    let [head, tail] = [0, 0];
    const spare = Math.min(keys.length, words.length) - 1;
    while (head < spare && keys[head] === words[head]) head++;
    while (head + tail < spare && keys.at(-1 - tail) === words.at(-1 - tail)) tail++;
    const [first, last] = [reading.tokens[index + head], reading.tokens[index + keys.length - 1 - tail]];
    if (!first || !last) return undefined;
    const choice = writtenLike(words.slice(head, words.length - tail).join(' '), first.text);
    const message = `The expression is “${words.join(' ')}”.`;
    return { start: first.start, end: last.end, message, choices: [choice], sure: true };
  },
};
