/** The heavy work, as it runs inside a worker. Each checker is loaded when it is first asked for. */
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import type { Request, Weighed } from '../../checks/prose/close/read.ts';
import type { Knowledge, ProseChecker, ProseResult, Readings } from '../../checks/prose/index.ts';
import type { Cache } from '../../document/cache.ts';
import type { CodeBlock } from '../../document/code-block.ts';
import { generatorOf } from '../../document/detect-flavour.ts';
import type { CheckResult, Edit, Flag, Range } from '../../document/finding.ts';
import type { Flavour } from '../../document/flavour.ts';
import type { HouseStyle } from '../../document/house-style.ts';
import { markdownOf } from '../../document/notebook/view.ts';
import { parsePost } from '../../document/parse.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import type { Site } from '../../document/site.ts';
import { confined } from '../../store/confined.ts';
import { resourcePath } from '../../store/package-files.ts';
import type { Preview } from '../../preview/index.ts';
import { passagesInCells } from './in-cells.ts';
import { type Probe, recordedFiles } from './probes.ts';
import { finishProse, gate, screen } from './gate.ts';
import { styleFlags, styleJobs } from './style-jobs.ts';

/** A text to check, and all that decides how. */
export interface Subject {
  text: string;
  flavour: Flavour;
  /** The reviewer or the house style named the flavour, so it is no guess. */
  flavourChosen: boolean;
  style: HouseStyle;
  site: Site;
  /** As in `Setup`. */
  within?: string[];
}

export interface TextResult extends ProseResult {
  /** The flags before `finishProse`, to which a model's are added. */
  unfinished: Flag[];
}

export interface PageResult extends CheckResult {
  links: (Range & { url: string })[];
  probes: Probe[];
}

export interface PreviewRequest {
  original: string;
  edits: Edit[];
  flavour: Flavour;
  site: Site;
  allowRemote: boolean;
}

interface Parsed {
  post: Post;
  passages?: Passage[];
  blocks?: CodeBlock[];
}

/** All of a check of words that needs no language model. It crosses threads as bytes, which the host need not read. */
interface Groundwork {
  post: Omit<Post, 'generator'>;
  passages: Passage[];
  styled: Flag[];
}

const RECENT_POSTS = 6;
const CACHED_PASSAGES = 30_000;
let recent: Parsed[] = [];
let proseChecker: Promise<ProseChecker> | undefined;

/** One step extracts and the next validates, so the last few trees are kept. */
function parsed({ text, flavour }: Subject, given?: Parsed): Parsed {
  const found = recent.find(({ post }) => post.flavour === flavour && post.text === text) ??
    given ?? { post: parsePost(text, flavour) };
  recent = [found, ...recent.filter((other) => other !== found)].slice(0, RECENT_POSTS);
  return found;
}

function readResource(name: string): Uint8Array {
  return readFileSync(resourcePath(name));
}

function memoryCache(): Cache {
  const held = new LRUCache<string, {}>({ max: CACHED_PASSAGES });
  return {
    get: <T>(key: string) => held.get(key) as T | undefined,
    set: (key, value) => void held.set(key, value as {}),
  };
}

function prose(): Promise<ProseChecker> {
  proseChecker ??= import('../../checks/prose/index.ts').then(({ createProseChecker }) =>
    createProseChecker({ readResource, cache: memoryCache() }),
  );
  return proseChecker;
}

async function passages(subject: Subject): Promise<Passage[]> {
  const { extractProse } = await import('../../document/prose/extract.ts');
  const entry = parsed(subject);
  return (entry.passages ??= extractProse(entry.post));
}

async function codeBlocks(subject: Subject): Promise<{ blocks: CodeBlock[]; runnable: number }> {
  const { extractCode, isRunnable } = await import('../../document/code/extract.ts');
  const entry = parsed({ ...subject, text: markdownOf(subject.text) });
  entry.blocks ??= extractCode(entry.post);
  return { blocks: entry.blocks, runnable: entry.blocks.filter((block) => isRunnable(block)).length };
}

/** Takes over another worker's parse of the post, and returns the house style's flags. */
function adopt(subject: Subject, groundwork: Uint8Array): Flag[] {
  const { post, styled, ...rest } = deserialize(groundwork) as Groundwork;
  parsed(subject, { ...rest, post: { ...post, generator: generatorOf(post.text, post.flavour) } });
  return styled;
}

export const jobs = {
  ...styleJobs,
  passages: (subject: Subject): Promise<Passage[]> => passagesInCells(subject, passages),
  codeBlocks,

  async warmUpProse(): Promise<void> {
    (await prose()).warmUp();
  },

  async extractText(subject: Subject): Promise<void> {
    await jobs.passages(subject);
  },

  async extractCode(subject: Subject): Promise<void> {
    await codeBlocks(subject);
  },

  async layGroundwork(subject: Subject): Promise<Uint8Array> {
    const all = await passages(subject);
    const { post } = parsed(subject);
    const { generator: _, ...plain } = post;
    const styled = await styleFlags(post, all, subject.style);
    return serialize({ post: plain, passages: all, styled } satisfies Groundwork);
  },

  async checkText(subject: Subject, knowledge: Knowledge = {}, styled?: Flag[]): Promise<TextResult> {
    const [checker, all] = [await prose(), await passages(subject)];
    const { post } = parsed(subject);
    const result = checker.check(post, all, subject.style, knowledge);
    if (result.isEnglish) result.flags.push(...(styled ?? (await styleFlags(post, all, subject.style))));
    return { ...result, unfinished: result.flags, flags: await jobs.finishProse(subject, result.flags) };
  },

  /** As `checkText`, for a worker that did not see the post's last check: `earlier` is what that one read. */
  async checkTextAgain(
    subject: Subject,
    knowledge: Knowledge,
    earlier: Readings,
    groundwork?: Uint8Array,
  ): Promise<TextResult & { readings: Readings }> {
    const checker = await prose();
    checker.recall(earlier);
    return {
      ...(await jobs.checkText(subject, knowledge, groundwork && adopt(subject, groundwork))),
      readings: checker.readingsOf(await passages(subject)),
    };
  },

  async finishProse(subject: Subject, flags: Flag[]): Promise<Flag[]> {
    const [checker, all] = [await prose(), await passages(subject)];
    return finishProse(parsed(subject).post, subject.style, flags, (fix) => checker.leavesNewFault(all, fix));
  },

  async readClosely(requests: Request[]): Promise<Weighed[][] | string> {
    return (await import('./close-job.ts')).read(requests);
  },

  async checkCode(subject: Subject): Promise<CheckResult & { runnable: number }> {
    const { blocks, runnable } = await codeBlocks(subject);
    const { checkCode } = await import('../../checks/code/index.ts');
    const result = await checkCode(parsed(subject).post, blocks, { readResource });
    return { ...result, flags: jobs.screen(subject, result.flags), runnable };
  },

  screen(subject: Subject, flags: Flag[]): Flag[] {
    const { post } = parsed(subject);
    return gate(post, screen(post, subject.style, flags));
  },

  async checkPage(subject: Subject): Promise<PageResult> {
    const { checkRender, webLinks } = await import('../../checks/render/index.ts');
    const { post } = parsed(subject);
    const { files, probes } = recordedFiles();
    const result = await checkRender(post, {
      site: subject.site,
      files: subject.within ? confined(files, subject.within) : files,
      flavourChosen: subject.flavourChosen,
    });
    return { ...result, flags: screen(post, subject.style, result.flags), links: webLinks(post), probes };
  },

  async preview(request: PreviewRequest): Promise<Preview> {
    return (await import('./previews.ts')).renderPreview(request);
  },

  async page(request: PreviewRequest & { title: string }): Promise<string> {
    return (await import('./previews.ts')).renderPage(request);
  },
};

export type Jobs = typeof jobs;
