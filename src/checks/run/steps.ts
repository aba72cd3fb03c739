import type { Cell, CodeBlock } from '../../document/code-block.ts';
import { bareCode } from '../../document/code/bare.ts';
import { isRunnable, type RunnableLanguage } from '../../document/code/extract.ts';
import { linesOf } from '../../document/code/snippet.ts';
import type { Flag } from '../../document/finding.ts';

/** One cell on its way through a run. Its id is its place among its language's steps. */
export interface Step {
  id: number;
  language: RunnableLanguage;
  block: CodeBlock;
  cell: Cell;
  /** Why it is not run. */
  skip: string | null;
  /** What the checks that run nothing found in it, with offsets into the post. */
  staticFlags: Flag[];
}

const INSTALLS =
  /\b(?:pip3?|conda|npm|yarn|pnpm|apt(?:-get)?|brew|micropip)(?:["', ]{1,6}|\.)(?:install|add|main)\b/;
const STARTS_PROGRAMS = /\b(?:subprocess|system2?|popen|exec\w*|spawn\w*|pip|micropip|get_ipython)\b/;
const SITE_TEMPLATE = /\{\{-? ?(?:site|page|include)\.|\{\{[<%] |\{%-? ?(?:include|if|for|assign) /;

/** How doctest and its kin are told to leave an example, or its output, alone. */
const LEFT_BY_DOCTEST =
  /#\s*x?doctest:.*\+(?:SKIP|REQUIRES|IGNORE_(?:RESULT|OUTPUT|WANT))|^\s*#+ ?not run\b/im;

function reasonToSkip(block: CodeBlock, cell: Cell, language: RunnableLanguage): string | null {
  const { text } = cell.code;
  if (INSTALLS.test(text.replace(/(?:#|\/\/).*/g, '')) && STARTS_PROGRAMS.test(bareCode(text, language)))
    return 'it installs packages';
  if (LEFT_BY_DOCTEST.test(text)) return 'it is marked to be skipped';
  return block.skip ?? (SITE_TEMPLATE.test(bareCode(text, language)) ? 'the site fills part of it in' : null);
}

export function stepsByLanguage(
  blocks: CodeBlock[],
  staticFlags: Flag[] = [],
): Map<RunnableLanguage, Step[]> {
  const languages = new Map<RunnableLanguage, Step[]>();
  for (const block of blocks.filter(isRunnable)) {
    const { language } = block;
    const steps = languages.get(language) ?? [];
    languages.set(language, steps);
    const inBlock = staticFlags.filter(
      (flag) => flag.category === 'code' && flag.start >= block.start && flag.end <= block.end,
    );
    for (const cell of block.cells) {
      const last = linesOf(cell.code).at(-1);
      const [start, end] = [cell.code.starts[0] ?? 0, (last?.start ?? 0) + (last?.text.length ?? 0)];
      const own = inBlock.filter((flag) => flag.start >= start && flag.start <= end);
      steps.push({
        id: steps.length,
        language,
        block,
        cell,
        skip: reasonToSkip(block, cell, language),
        staticFlags: own,
      });
    }
  }
  return languages;
}

/** Whether a flag lies on a line of the step, from 1. */
export function isOnLine(flag: Flag, step: Step, line: number): boolean {
  const found = linesOf(step.cell.code)[line - 1];
  return found !== undefined && flag.start <= found.start + found.text.length && flag.end >= found.start;
}
