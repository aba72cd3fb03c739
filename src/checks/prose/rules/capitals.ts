import type { Reading } from '../context/reading.ts';
import { wordSet } from '../english/word-sets.ts';
import type { SentenceRule } from '../rule.ts';

const byKey = (names: string): Map<string, string> =>
  new Map([...wordSet(names)].map((name) => [name.toLowerCase(), name]));

/** In lower case these are often a command or a package, so only a wrong mix of capitals is a fault. */
const BRANDS =
  byKey(`GitHub GitLab JavaScript TypeScript YouTube LinkedIn PostgreSQL MySQL MongoDB GraphQL WordPress
  PowerShell PowerPoint WebAssembly PyTorch TensorFlow RStudio PyPI iPhone iPad iOS macOS FreeBSD OpenAI ChatGPT
  DynamoDB OAuth jQuery PayPal OpenSSL WebKit`);
const PROPER =
  byKey(`Monday Tuesday Wednesday Thursday Friday Saturday Sunday January February April June July
  September October November December`);
const PEOPLES = byKey(`English French German Spanish Italian Japanese Chinese Russian American
  European British Europe`);
const AFTER_I =
  /^(?:am|was|have|had|think|thought|want|wanted|did|didn't|don't|do|would|could|decided|found|tried|used|hope|like|know|got|made|wrote|started|needed|need)$/;

function rightCapitals(reading: Reading, index: number, text: string, key: string): string | undefined {
  if (/^i['’](?:m|ve|ll|d)$/.test(text) || (text === 'i' && AFTER_I.test(reading.key(index + 1))))
    return `I${text.slice(1)}`;
  if (text === key) return reading.isRunning ? (PROPER.get(key) ?? PEOPLES.get(key)) : undefined;
  if (text === text.toUpperCase()) return undefined;
  const { lexicon } = reading.language;
  // The shift key was held for one letter too long.
  const isHeld =
    /^[A-Z]{2}[a-z]+$/.test(text) &&
    !/^..s$/.test(text) &&
    lexicon.tier(key) === 'standard' &&
    lexicon.frequency(key) > -11;
  const isPrefixed = text.length > 4 && lexicon.frequency(key.slice(1)) > -11;
  return BRANDS.get(key) ?? (isHeld && !isPrefixed ? text.charAt(0) + key.slice(1) : undefined);
}

export const capitals: SentenceRule = {
  id: 'spelling/capitals',
  summary: 'The wrong capitals in “I”, a day, a month, a language or a well-known name.',
  examples: [
    { post: 'The code is on Github.', fixed: 'The code is on GitHub.' },
    { post: 'THe release is on friday, i think.', fixed: 'The release is on Friday, I think.' },
    { post: 'For each i in the list, call the APIs.' },
  ],
  check(reading, index) {
    const token = reading.tokens[index];
    if (token?.kind !== 'word' || reading.passage.kind === 'comment') return undefined;
    const choice = rightCapitals(reading, index, token.text, token.key);
    if (!choice || choice === token.text || reading.isHyphenated(index)) return undefined;
    return {
      start: token.start,
      end: token.end,
      message: `This is written “${choice}”.`,
      choices: [choice],
      // "IDentifier" may be showing where an abbreviation comes from, and "english" a setting's value.
      sure: !(token.key.length > 6 && /^[A-Z]{2}[a-z]+$/.test(token.text)) && !PEOPLES.has(token.key),
    };
  },
};
