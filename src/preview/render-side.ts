import type { Element, ElementContent, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { lineStarts, positionAt } from '../document/lines.ts';
import { addressesOf } from '../document/syntax/addresses.ts';
import { loadTypesetter } from '../document/syntax/typeset.ts';
import { walk } from '../document/syntax/walk.ts';
import { element, markedSource, type Side } from './changes.ts';
import { handlersFor, type Highlighter } from './handlers.ts';
import type { Images } from './images.ts';
import { layOut, positionOf } from './layout.ts';
import { eachElement, sanitise } from './sanitise.ts';

const BLOCK = /^(?:p|h[1-6]|li|pre|tr|blockquote|div)$/;
const HEADER = [
  { tagName: 'h1', line: /^\s*(?:@def )?"?title"?[ \t]*[:=][ \t]*(["']?)([^\s>|].*?)\1,?[ \t]*$/dim },
  { tagName: 'p', line: /^\s*"?(?:subtitle|description)"?[ \t]*[:=][ \t]*(["']?)([^\s>|].*?)\1,?[ \t]*$/dim },
];

/** The title and the description, which a theme shows above the post. */
function header(side: Side): ElementContent[] {
  const { text, frontMatter, generator, tree } = side.post;
  const first = tree.children[1];
  if (
    !frontMatter ||
    (generator.quirks.includes('headingIsTitle') && first?.type === 'heading' && first.depth === 1)
  )
    return [];
  const settings = text.slice(0, frontMatter.end);
  // Indented keys in YAML belong to something else, such as an image.
  const own =
    frontMatter.format === 'json'
      ? settings
      : settings.replace(/^[ \t].*/gm, (line) => '#'.repeat(line.length));
  return HEADER.flatMap(({ tagName, line }) => {
    const [start, end] = line.exec(own)?.indices?.[2] ?? [];
    return start === undefined || end === undefined
      ? []
      : [
          {
            ...element(tagName, 'stet-header', markedSource(side, { start, end })),
            position: positionOf({ start, end }),
          },
        ];
  });
}

async function highlighterFor({ post }: Side): Promise<Highlighter> {
  let isNeeded = false;
  walk(post.tree, (node) => void (isNeeded ||= node.type === 'code' && Boolean(node.lang)));
  return isNeeded ? (await import('./highlight.ts')).highlight : (value) => [{ type: 'text', value }];
}

function classesOf({ properties }: Element): unknown[] {
  return Array.isArray(properties.className) ? properties.className : [];
}

/** This comes after sanitising: KaTeX escapes what it is given, and makes no links unless it is told to trust. */
async function typeset(tree: Root, post: string): Promise<void> {
  const formulas: Element[] = [];
  eachElement(tree, (node) => void (classesOf(node).includes('stet-math') && formulas.push(node)));
  if (formulas.length === 0) return;
  const typesetter = await loadTypesetter(post);
  for (const node of formulas) {
    const tex = node.children.map((child) => (child.type === 'text' ? child.value : '')).join('');
    const value = typesetter.mathMl(tex, classesOf(node).includes('stet-display'));
    node.children = [value ? { type: 'raw', value } : element('code', 'stet-error', tex)];
  }
}

/** Gives each block the line at which its source starts, so that the window can scroll to a finding. */
function withLines(tree: Root, text: string): Root {
  const starts = lineStarts(text);
  eachElement(tree, ({ tagName, position, properties }) => {
    const offset = position?.start.offset;
    if (offset !== undefined && BLOCK.test(tagName)) properties.dataLine = positionAt(starts, offset).line;
  });
  return tree;
}

/** One side as sanitised HTML. It uses up the side's tree. */
export async function renderSide(side: Side, images: Images): Promise<string> {
  const { post } = side;
  const top = header(side);
  for (const { node, url, templated } of addressesOf(post)) if (templated && 'url' in node) node.url = url;
  const handlers = handlersFor(side, await highlighterFor(side));
  layOut(post);
  const made = unified()
    .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: '', handlers })
    .runSync(post.tree);
  const tree = sanitise(
    withLines({ ...made, children: [...top, ...made.children] }, post.text),
    side.mark === 'del' ? 'before-' : 'post-',
  );
  eachElement(tree, (node) => (node.tagName === 'img' ? images.vet(node) : undefined));
  await typeset(tree, post.text);
  return `<article class="stet-post">${toHtml(tree, { allowDangerousHtml: true })}</article>`;
}
