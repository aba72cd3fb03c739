import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

export interface Mark {
  start: number;
  end: number;
  replacement: string | null;
  alternatives?: string[];
}

const correction = z.object({ start: z.int(), end: z.int(), after: z.string(), kind: z.string() });
const listing = z.array(
  z.object({ file: z.string(), dialect: z.string(), corrections: z.array(correction).optional() }),
);

/** A post with no `corrections` is a clean one. */
export type CorpusPost = z.infer<typeof listing>[number] & { path: string; source: string; text: string };

export interface Score {
  corrections: number;
  /** Shares of the corrections. */
  found: number;
  offered: number;
  fixed: number;
  /** For each 1,000 words of the clean posts. */
  alarms: number;
  replacing: number;
}

/** A finding longer than this points at a sentence, not at a slip. */
const LONGEST_MARK = 40;

export function readCorpus(folder: string): CorpusPost[] {
  return ['typos/corrections.json', 'clean/posts.json']
    .flatMap((name) => listing.parse(JSON.parse(readFileSync(join(folder, name), 'utf8'))))
    .map((post) => {
      const path = join(folder, post.file);
      return { ...post, path, source: post.file.split('/')[1] ?? '', text: readFileSync(path, 'utf8') };
    });
}

/** Runs of anything but white space, outside fenced code. */
export function countWords(text: string): number {
  let fence = '';
  const prose = text.split('\n').filter((line) => {
    const bare = line.replace(/^[\s>]*/, '');
    const marks = /^(?:`{3,}|~{3,})/.exec(bare)?.[0] ?? '';
    const info = bare.slice(marks.length);
    if (fence === '') return (fence = info.includes('`') ? '' : marks) === '';
    if (marks.startsWith(fence) && info.trim() === '') fence = '';
    return false;
  });
  return prose.join(' ').split(/\s+/).filter(Boolean).length;
}

export function scoreMarks(posts: CorpusPost[], marksOf: (post: CorpusPost) => Mark[], kind?: string): Score {
  const total = { corrections: 0, found: 0, offered: 0, fixed: 0, words: 0, alarms: 0, replacing: 0 };
  for (const post of posts) {
    const marks = marksOf(post);
    const edited = ({ start, end }: Pick<Mark, 'start' | 'end'>, text: string): string =>
      post.text.slice(0, start) + text + post.text.slice(end);
    if (!post.corrections) {
      total.words += countWords(post.text);
      total.alarms += marks.length;
      total.replacing += marks.filter((mark) => mark.replacement !== null).length;
    }
    for (const made of post.corrections?.filter((each) => (kind ?? each.kind) === each.kind) ?? []) {
      const near = marks.filter(
        ({ start, end }) => end - start <= LONGEST_MARK && start <= made.end && made.start <= end,
      );
      total.corrections++;
      if (near.length > 0) total.found++;
      const makes = (mark: Mark, text?: string | null): boolean =>
        typeof text === 'string' && edited(mark, text) === edited(made, made.after);
      if (near.some((mark) => makes(mark, mark.replacement ?? mark.alternatives?.[0]))) total.offered++;
      if (near.some((mark) => makes(mark, mark.replacement))) total.fixed++;
    }
  }
  const [corrections, thousands] = [total.corrections || 1, total.words / 1000 || 1];
  return {
    corrections: total.corrections,
    found: total.found / corrections,
    offered: total.offered / corrections,
    fixed: total.fixed / corrections,
    alarms: total.alarms / thousands,
    replacing: total.replacing / thousands,
  };
}
