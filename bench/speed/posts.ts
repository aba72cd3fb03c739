import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/store/package-files.ts';

export interface Posts {
  /** The posts that Stet and Harper are compared on. */
  clean: string[];
  /** Many more, all different, so that no cache flatters the figures for scale. */
  all: string[];
}

function markdownIn(folder: string, pattern = '**/*.md'): string[] {
  return globSync(pattern, { cwd: folder })
    .sort()
    .map((name) => join(folder, name));
}

/** A corpus has its published posts in `clean/`. With none, the READMEs of the installed packages stand in. */
export function choosePosts(corpus: string | undefined): Posts {
  if (corpus === undefined) {
    const isPostSized = (path: string): boolean =>
      readFileSync(path).length > 4000 && readFileSync(path).length < 30_000;
    const all = markdownIn(join(PACKAGE_ROOT, 'node_modules'), '*/{README,readme}.md')
      .filter(isPostSized)
      .slice(0, 300);
    return { all, clean: all.filter((_, index) => index % 5 === 0).slice(0, 40) };
  }
  if (!existsSync(join(corpus, 'clean'))) throw new Error(`${corpus} has no clean/ folder of posts.`);
  return { clean: markdownIn(join(corpus, 'clean')), all: markdownIn(corpus, '*/*/*.md') };
}

/** Deals out real paragraphs, each only once, as posts of a given length. */
export function postMaker(paths: string[]): (words: number) => string {
  const paragraphs = new Set(
    paths.flatMap((path) =>
      readFileSync(path, 'utf8')
        .replace(/^(`{3,})[^]*?^\1/gm, '')
        .split(/\n\s*\n/)
        .filter((block) => /^(#+ )?[A-Z]/.test(block) && !/[<>{}$]/.test(block)),
    ),
  ).values();
  return (words) => {
    const blocks: string[] = [];
    for (let count = 0; count < words;) {
      const { value: block } = paragraphs.next();
      if (block === undefined) throw new Error('There are too few posts to measure with.');
      blocks.push(block.trim());
      if (blocks.length % 12 === 0)
        blocks.push(`\`\`\`python\nsizes = [${count}, ${block.length}]\nprint(sum(sizes))\n\`\`\``);
      count += block.split(/\s+/).length;
    }
    return `${blocks.join('\n\n')}\n`;
  };
}
