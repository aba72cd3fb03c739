import type { HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import type { Analysis } from './analysis.ts';
import type { Language } from './english/load.ts';
import { keyOf } from './english/tokens.ts';
import { tallyDialects, type DialectVote } from './spelling/dialects.ts';

function count(keys: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** What the whole post says about its own words. It is gathered afresh for each check, and costs little. */
export class Survey {
  readonly language: Language;
  readonly style: HouseStyle;
  readonly dialects: DialectVote;
  private readonly post: Post;
  private readonly passages: Passage[];
  private readonly analyses: Analysis[];
  private readonly blog: Map<string, number>;
  private readonly accepted: Set<string>;
  private words: Map<string, number> | undefined;
  private pairs: Map<string, number> | undefined;
  private inner: Map<string, number> | undefined;
  private stops: boolean | undefined;
  private codeWords: Set<string> | undefined;

  constructor(
    language: Language,
    post: Post,
    style: HouseStyle,
    read: { passage: Passage; analysis: Analysis }[],
    blog: Record<string, number> = {},
  ) {
    this.blog = new Map(Object.entries(blog));
    this.language = language;
    this.post = post;
    this.style = style;
    this.passages = read.map(({ passage }) => passage);
    this.analyses = read.map(({ analysis }) => analysis);
    const own = read.filter(({ passage }) => !passage.quoted && passage.kind !== 'comment');
    this.dialects = tallyDialects(
      language.lexicon,
      own.flatMap(({ analysis }) => analysis.regional),
    );
    const phrases = [...style.words, ...Object.values(style.terms)].map(keyOf);
    this.accepted = new Set(phrases.flatMap((phrase) => [phrase, ...phrase.split(/[\s-]+/)]));
  }

  /** Whether the house style lists the word, or the word that it is the plural or possessive of. */
  accepts(word: string): boolean {
    const key = keyOf(word);
    return this.accepted.has(key) || (key.length > 3 && this.accepted.has(key.replace(/'?s$/, '')));
  }

  uses(key: string): number {
    this.words ??= count(this.analyses.flatMap(({ keys }) => keys));
    return this.words.get(key) ?? 0;
  }

  /** How well the rest of the blog knows the word: 0, 1 or 2. */
  usesInBlog(key: string): number {
    return this.blog.get(key) ?? 0;
  }

  usesOfPair(pair: string): number {
    this.pairs ??= count(
      this.analyses.flatMap(({ keys }) => keys.slice(1).map((key, at) => `${keys[at]} ${key}`)),
    );
    return this.pairs.get(pair) ?? 0;
  }

  /** Whether the post has this name with its capital, within a sentence, oftener than it has the word without. */
  prefersName(name: string): boolean {
    this.inner ??= count(this.passages.flatMap(({ text }) => text.match(/(?<=[\p{Ll},] )\p{L}+/gu) ?? []));
    return (this.inner.get(name) ?? 0) > (this.inner.get(name.toLowerCase()) ?? 0);
  }

  /** The next few characters of the post's source. */
  sourceAfter(offset: number): string {
    return this.post.text.slice(offset, offset + 40);
  }

  /** Whether the post closes most of its paragraphs with a mark. */
  stopsParagraphs(): boolean {
    if (this.stops === undefined) {
      const paragraphs = this.passages.filter(({ kind }) => kind === 'paragraph');
      const stopped = paragraphs.filter(({ text }) => /[.!?:]/.test(text.slice(-2)));
      this.stops = stopped.length >= 0.75 * paragraphs.length;
    }
    return this.stops;
  }

  /** Whether the post's code or addresses have the word. Anchors and slugs copy a heading's slips, so they do not count. */
  hasInCode(key: string): boolean {
    if (!this.codeWords) {
      const { text, frontMatter } = this.post;
      const isProse = new Uint8Array(text.length).fill(1, 0, frontMatter?.end ?? 0);
      for (const { starts, ends } of this.passages) {
        starts.forEach((start, at) => ends[at] === start + 1 && (isProse[start] = 1));
      }
      this.codeWords = new Set();
      for (const match of text.matchAll(/#[a-z][a-z\d-]*|[A-Z]?[a-z]+/g)) {
        if (!isProse[match.index]) this.codeWords.add(match[0].toLowerCase());
      }
    }
    return this.codeWords.has(key);
  }
}
