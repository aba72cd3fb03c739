/** House style and clarity, as they run inside a worker. */
import { readFileSync } from 'node:fs';
import type { Lexicon } from '../../checks/prose/english/lexicon.ts';
import type { Clarity } from '../../checks/style/clarity.ts';
import type { Habit } from '../../checks/style/learn.ts';
import type { Prose } from '../../checks/style/rule.ts';
import type { Flag } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import { type Conventions, type HouseStyle, NO_HOUSE_STYLE } from '../../document/house-style.ts';
import { ignoredRanges } from '../../document/ignored.ts';
import { parsePost } from '../../document/parse.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import { overlapping } from '../../document/syntax/ranges.ts';
import { resourcePath } from '../../store/package-files.ts';

interface Text {
  text: string;
  flavour: Flavour;
  style?: HouseStyle;
}

let loaded: Promise<Lexicon> | undefined;

function lexicon(): Promise<Lexicon> {
  return (loaded ??= import('../../checks/prose/english/lexicon.ts').then(
    ({ Lexicon }) => new Lexicon((name) => readFileSync(resourcePath(name))),
  ));
}

async function proseIn({ text, flavour, style = NO_HOUSE_STYLE }: Text): Promise<Prose> {
  const { extractProse } = await import('../../document/prose/extract.ts');
  const { proseOf } = await import('../../checks/style/index.ts');
  const post = parsePost(text, flavour);
  return proseOf(post, extractProse(post), style, await lexicon());
}

/** What a check of a post's words adds for its house style. */
export async function styleFlags(post: Post, passages: Passage[], style: HouseStyle): Promise<Flag[]> {
  if (passages.length === 0) return [];
  const { checkStyle, proseOf } = await import('../../checks/style/index.ts');
  return checkStyle(proseOf(post, passages, style, await lexicon()));
}

export const styleJobs = {
  /** For conventions that feedback asks for, whatever the house style says of them. */
  async checkConventions(subject: Text, conventions: Conventions): Promise<Flag[]> {
    const { checkConventions } = await import('../../checks/style/index.ts');
    const prose = await proseIn(subject);
    const ignored = ignoredRanges(prose.post);
    return checkConventions(prose, conventions).filter((flag) => overlapping(ignored, flag).length === 0);
  },

  async splitCompound(word: string): Promise<[string, string] | null> {
    return (await import('../../checks/style/compounds.ts')).splitCompound(word, await lexicon());
  },

  async clarity(subject: Text): Promise<Clarity> {
    return (await import('../../checks/style/clarity.ts')).clarityOf((await proseIn(subject)).passages);
  },

  async learnStyle(posts: Text[], draft: Text): Promise<Habit[]> {
    return (await import('../../checks/style/learn.ts')).learnStyle(
      await Promise.all(posts.map(proseIn)),
      await proseIn(draft),
    );
  },
};
