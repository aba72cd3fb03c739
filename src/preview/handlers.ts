import type { Element, ElementContent } from 'hast';
import type { Code, Html, InlineCode, Nodes, Text } from 'mdast';
import type { InlineMath, Math as BlockMath } from 'mdast-util-math';
import type { MdxFlowExpression, MdxJsxFlowElement } from 'mdast-util-mdx';
import { defaultHandlers, type Options } from 'remark-rehype';
import { type Admonition, rangeOf } from '../document/post.ts';
import { lineEnd } from '../document/syntax/line-at.ts';
import { overlapping, rangeAt } from '../document/syntax/ranges.ts';
import { sectionsOf, slugsOf } from '../document/syntax/slugs.ts';
import { element, isTouched, marked, markedSource, offsetsOf, runsOf, type Side } from './changes.ts';

type Handlers = NonNullable<Options['handlers']>;
export type Highlighter = (code: string, language: string) => ElementContent[];

function text(side: Side, node: Text): ElementContent[] {
  const range = rangeOf(node);
  const { post } = side;
  if (!isTouched(side, range) && overlapping(post.templates, range).length === 0)
    return [{ type: 'text', value: node.value }];
  const offsets = offsetsOf(node.value, post, range);
  let read = 0;
  return runsOf(node.value, (index) => rangeAt(post.templates, offsets[index] ?? -1)).flatMap(
    ({ kind, value }) => {
      const own = offsets.slice(read, (read += value.length));
      if (!kind) return marked(side, [{ type: 'text', value }], own);
      return kind.kind === 'value' ? [element('span', 'stet-template', markedSource(side, kind))] : [];
    },
  );
}

function code(side: Side, node: Code | InlineCode, highlight: Highlighter): Element {
  const { start, end } = rangeOf(node);
  const { post } = side;
  const language = node.type === 'code' ? (/[\w+#-]+/.exec(node.lang ?? '')?.[0].toLowerCase() ?? '') : '';
  if (language === 'math') return element('span', 'stet-math stet-display', node.value);
  const isFenced = node.type === 'code' && !/[ \t]/.test(post.text.charAt(start));
  const offsets = offsetsOf(
    node.value,
    post,
    { start: isFenced ? lineEnd(post.text, start) + 1 : start, end },
    true,
  );
  const isRawTag = (index: number): boolean => {
    const template = rangeAt(post.templates, offsets[index] ?? -1);
    return (
      template !== undefined && /^\{%-?\s*(?:end)?raw/.test(post.text.slice(template.start, template.end))
    );
  };
  const shown = node.value
    .split('')
    .filter((_, index) => !isRawTag(index))
    .join('');
  const content: ElementContent[] = language ? highlight(shown, language) : [{ type: 'text', value: shown }];
  const own = offsets.filter((_, index) => !isRawTag(index));
  const inner = element('code', null, isTouched(side, { start, end }) ? marked(side, content, own) : content);
  return node.type === 'code' ? element('pre', null, [inner]) : inner;
}

/** Changes to the words between tags are marked. One inside a tag has no words to show. */
function html(side: Side, node: Html): ElementContent {
  const range = rangeOf(node);
  if (!isTouched(side, range) && overlapping(side.post.templates, range).length === 0)
    return { type: 'raw', value: node.value };
  const offsets = offsetsOf(node.value, side.post, range);
  const value = node.value.replace(
    /<!--[^]*?(?:-->|$)|<[^>]*>?|&#?\w+;|[^<&]+/g,
    (part: string, at: number) => {
      const written = part.replace(
        /x/g,
        (mask, index: number) => side.post.text[offsets[at + index] ?? -1] ?? mask,
      );
      if (/^[<&]/.test(part)) return written;
      return runsOf(written, (index) => rangeAt(side.changes, offsets[at + index] ?? -1) !== undefined)
        .map((run) =>
          run.kind && run.value.trim()
            ? `<${side.mark} class="stet-mark">${run.value}</${side.mark}>`
            : run.value,
        )
        .join('');
    },
  );
  return { type: 'raw', value };
}

function box(side: Side, node: Admonition, body: ElementContent[]): Element {
  if (node.kind === 'div') return element('div', null, body);
  const title = node.title
    ? markedSource(side, node.title)
    : node.kind.charAt(0).toUpperCase() + node.kind.slice(1);
  const tone = /warn|caution|danger|error|bug|fail|important|attention/.test(node.kind)
    ? 'warning'
    : /tip|hint|success/.test(node.kind)
      ? 'tip'
      : 'note';
  return element('div', `stet-box stet-${tone}`, [element('p', 'stet-box-title', title), ...body]);
}

/** A component cannot run here, so it shows as its name around its content. */
function jsx(node: MdxJsxFlowElement, children: ElementContent[]): Element {
  const tagName = node.type === 'mdxJsxFlowElement' ? 'div' : 'span';
  if (!node.name) return element(tagName, null, children);
  if (!/^[a-z]\w*$/.test(node.name))
    return element(tagName, 'stet-component', [element('span', 'stet-template', node.name), ...children]);
  const attributes = node.attributes.flatMap((each) =>
    'name' in each && typeof each.value === 'string' ? [[each.name, each.value]] : [],
  );
  return { ...element(node.name, null, children), properties: Object.fromEntries(attributes) };
}

/** How each kind of node becomes HTML. All that they make is still to be sanitised. */
export function handlersFor(side: Side, highlight: Highlighter): Handlers {
  const sections = sectionsOf(side.post);
  const slugs = slugsOf(sections, side.post.generator.slugs);
  const ids = new Map<Nodes, string | undefined>(
    sections.map(({ heading }, index) => [heading, slugs[index]]),
  );
  const flagged = (node: Nodes, made: Element): Element => {
    if (node.position && isTouched(side, rangeOf(node)))
      made.properties.className = [made.properties.className ?? [], 'stet-changed'].flat().map(String);
    return { ...made, position: node.position };
  };
  const math = (_: unknown, node: InlineMath | BlockMath): Element => {
    const opener = node.data?.math?.opener ?? '';
    const isInline =
      /^\$`?$|\($/.test(opener) ||
      (opener === '$$' &&
        node.type === 'inlineMath' &&
        side.post.generator.quirks.includes('inlineDoubleDollars'));
    return flagged(node, element('span', isInline ? 'stet-math' : 'stet-math stet-display', node.value));
  };
  const expression = (_: unknown, { value }: MdxFlowExpression): Element | undefined =>
    /^\s*(?:\/\*|$)/.test(value) ? undefined : element('span', 'stet-template', value);
  const nothing = (): undefined => undefined;
  return {
    text: (_, node) => text(side, node),
    html: (_, node) => html(side, node),
    code: (_, node) => flagged(node, code(side, node, highlight)),
    inlineCode: (_, node) => code(side, node, highlight),
    paragraph: (state, node) => flagged(node, defaultHandlers.paragraph(state, node)),
    listItem: (state, node, parent) => {
      const item = defaultHandlers.listItem(state, node, parent);
      const { start } = rangeOf(node);
      return isTouched(side, { start, end: lineEnd(side.post.text, start) }) && !node.spread
        ? flagged(node, item)
        : item;
    },
    table: (state, node) => flagged(node, defaultHandlers.table(state, node)),
    heading: (state, node) =>
      flagged(node, { ...defaultHandlers.heading(state, node), properties: { id: ids.get(node) } }),
    admonition: (state, node) => box(side, node, state.all(node)),
    math,
    inlineMath: math,
    mdxJsxFlowElement: (state, node) => jsx(node, state.all(node)),
    mdxJsxTextElement: (state, node) => jsx(node, state.all(node)),
    mdxFlowExpression: expression,
    mdxTextExpression: expression,
    mdxjsEsm: nothing,
    json: nothing,
  };
}
