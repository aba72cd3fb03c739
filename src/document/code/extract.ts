import type { Code, Nodes } from 'mdast';
import type { CodeBlock, Language, Snippet } from '../code-block.ts';
import { lineStarts, positionAt } from '../lines.ts';
import { rangeOf, type Post } from '../post.ts';
import { bodyOf, scriptsIn } from './body.ts';
import { splitCells } from './cells.ts';
import { languageOf, optionIn, readInfo, type Info } from './info.ts';
import { asShownOutput } from './shown-output.ts';

const SKIP_MARK = /(?:<!--|\{\/\*)\s{0,9}stet[ :-]{1,2}skip\s{0,9}(?:-->|\*\/\})/;
/** What the tools that test a manual's code take for the same: above the fence, and on it. */
const OTHERS_SKIP_MARK =
  /<!--\s{0,9}(?:(?:doctest|phmdoctest|pytest|pytest-codeblocks|pytest\.mark)[ :.+-]{1,3}skip|skip: next)[^>]{0,80}>\s*$/i;
const SKIP_OPTION = /[\s,{.](?:no[-_]?(?:run|test|exec)|ignore|skip|test="skip[^"]*")(?=[\s,}]|$)/;
const SCRIPT_TYPES: [RegExp, Language][] = [
  [/^(?:|module|(?:text|application)\/javascript)$/, 'javascript'],
  [/^(?:importmap|application\/(?:ld\+)?json)$/, 'json'],
];
/** How much of the words around a block is kept. */
const CONTEXT = 600;

interface Leaf {
  node: Nodes;
  quoted: boolean;
  /** The end of the paragraph that holds inline HTML. */
  limit: number;
}

/** Code, HTML and runs of words, in the post's order. A stack, as posts may nest deeply. */
function leavesOf(post: Post): Leaf[] {
  const leaves: Leaf[] = [];
  const stack: Leaf[] = [{ node: post.tree, quoted: false, limit: 0 }];
  for (let leaf = stack.pop(); leaf; leaf = stack.pop()) {
    const { node } = leaf;
    const isWords = node.type === 'paragraph' || node.type === 'heading' || node.type === 'table';
    if (isWords || !('children' in node)) leaves.push(leaf);
    if (!('children' in node) || node.type === 'table') continue;
    const quoted = leaf.quoted || node.type === 'blockquote';
    for (const child of node.children.toReversed()) {
      if (!isWords || child.type === 'html')
        stack.push({ node: child, quoted, limit: isWords ? rangeOf(node).end : 0 });
    }
  }
  return leaves;
}

function infoOf(text: string, node: Code): Info {
  const { start } = rangeOf(node);
  // The tree's copy may be masked where the info string looks like a template.
  const fence = /^[ \t]*(?:`{3,}|~{3,})([^\r\n]*)/.exec(text.slice(start, start + 2000))?.[1];
  return readInfo((fence ?? `${node.lang ?? ''} ${node.meta ?? ''}`).trim());
}

function languageIn(info: Info, body: Snippet): Language | null {
  const isPlain = ['', 'text', 'console', 'shell', 'bash', 'sh'].includes(info.label);
  return languageOf(info.label) ?? (isPlain && /^(?:>>> \S|In \[\d+\]: )/.test(body.text) ? 'python' : null);
}

/** Options for every chunk, from Quarto's front matter. */
function documentOptions(post: Post): string {
  const [first] = post.tree.children;
  if (first?.type !== 'yaml') return '';
  return /^execute:[^\r\n]*(?:[\r\n]+[ \t][^\r\n]*)*/m.exec(first.value)?.[0] ?? '';
}

/** Every fenced block, highlight tag and inline script, in the post's order. */
export function extractCode(post: Post): CodeBlock[] {
  const { text } = post;
  const starts = lineStarts(text);
  const blocks: CodeBlock[] = [];
  const chunks = new Set<CodeBlock>();
  const defaults = {
    eval: optionIn(documentOptions(post), 'eval'),
    error: optionIn(documentOptions(post), 'error'),
  };
  let words: string[] = [];
  let previous: CodeBlock | undefined;
  let marked: string | null = null;

  const add = (
    block: Pick<CodeBlock, 'start' | 'end' | 'label' | 'language' | 'body'>,
    isScript: boolean,
  ): CodeBlock => {
    const { cells, isTranscript } = block.language
      ? splitCells(block.body, block.language)
      : { cells: [], isTranscript: false };
    const added: CodeBlock = {
      ...block,
      line: positionAt(starts, block.start).line,
      form: isScript ? 'script' : isTranscript ? 'transcript' : 'listing',
      cells,
      skip: marked,
      errorAllowed: false,
      before: words.at(-1)?.slice(-CONTEXT) ?? '',
      after: '',
    };
    marked = null;
    blocks.push(added);
    return added;
  };

  for (const { node, quoted, limit } of leavesOf(post)) {
    const range = rangeOf(node);
    if (node.type !== 'code') {
      const source = text.slice(range.start, range.end);
      if (node.type === 'html') {
        for (const { type, ...script } of scriptsIn(text, node, limit, quoted)) {
          const language = SCRIPT_TYPES.find(([pattern]) => pattern.test(type))?.[1];
          if (language && script.start >= (blocks.at(-1)?.end ?? 0))
            add({ ...script, label: language, language }, true);
        }
      }
      if (SKIP_MARK.test(source.slice(-200))) marked = 'it is marked “stet skip”';
      else if (OTHERS_SKIP_MARK.test(source.slice(-200))) marked = 'it is marked to be skipped';
      else if (node.type === 'paragraph' || node.type === 'heading') {
        if (previous && words.length === 0 && node.type === 'paragraph')
          previous.after = source.slice(0, CONTEXT);
        words.push(source);
      }
      continue;
    }
    const info = infoOf(text, node);
    const body = bodyOf(text, node);
    const block = add({ ...range, label: info.label, language: languageIn(info, body), body }, false);
    const options = [info.options, ...(body.text.match(/^(?:#|\/\/)\|.*/gm) ?? [])].join('\n');
    if (info.isChunk) chunks.add(block);
    else if (SKIP_OPTION.test(info.options)) block.skip ??= 'it is marked to be skipped';
    if ((optionIn(options, 'eval') ?? (info.isChunk ? defaults.eval : null)) === false)
      block.skip ??= 'its options turn evaluation off';
    block.errorAllowed = optionIn(options, 'error') ?? defaults.error ?? false;
    const forLater = block.skip ? '' : (/opts_chunk\$set\(([^]{0,1000})/.exec(body.text)?.[1] ?? '');
    for (const name of ['eval', 'error'] as const)
      defaults[name] = optionIn(forLater, name) ?? defaults[name];

    const last = previous?.form === 'listing' && previous.cells.length === 1 ? previous.cells[0] : undefined;
    if (last && !block.language && words.length <= 1)
      last.shown ??= asShownOutput(info.label, body, words[0] ?? '');
    if (previous && block.language && words.length === 1 && previous.after.trimEnd().endsWith(':')) {
      previous.after = previous.after.slice(0, previous.after.lastIndexOf('. ') + 1);
    }
    previous = block;
    words = [];
  }

  const chunkLanguages = new Set([...chunks].map((chunk) => chunk.language));
  for (const block of blocks) {
    if (
      block.form === 'listing' &&
      block.language &&
      chunkLanguages.has(block.language) &&
      !chunks.has(block)
    ) {
      block.skip ??= 'it is only displayed, unlike the post’s chunks';
    }
  }
  return blocks;
}

export type RunnableLanguage = 'python' | 'javascript' | 'r';

export function isRunnable(block: CodeBlock): block is CodeBlock & { language: RunnableLanguage } {
  return (
    block.cells.length > 0 &&
    (block.language === 'python' || block.language === 'javascript' || block.language === 'r')
  );
}
