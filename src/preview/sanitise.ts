import type { Element, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { element } from './changes.ts';

const EMBEDS = new Set(['iframe', 'video', 'audio', 'object', 'embed']);
const OWN_CLASSES = /^(?:stet-|hljs-|footnotes$|sr-only$|task-list-item$)/;

/** GitHub's list of what is safe, less all that could load anything but an `img`. No style and no script survive. */
const SCHEMA: Schema = {
  ...defaultSchema,
  tagNames: [
    ...(defaultSchema.tagNames ?? []).filter((name) => name !== 'source'),
    ...'figure figcaption caption mark small abbr cite u center aside time'.split(' '),
  ],
  attributes: Object.fromEntries(
    Object.entries({ ...defaultSchema.attributes }).map(([tag, names]) => {
      const others = names.filter((name) => !(Array.isArray(name) && name[0] === 'className'));
      return [tag, tag === '*' ? [...others, 'dataLine', ['className', OWN_CLASSES]] : others];
    }),
  ),
  // An image's address is vetted afterwards, by `Images`.
  protocols: { ...defaultSchema.protocols, src: [], href: ['http', 'https', 'mailto'] },
  strip: ['script', 'style', 'template', 'title', 'textarea', 'select', 'noscript'],
};

export function eachElement(parent: Root | Element, visit: (node: Element) => Element | void): void {
  for (const [index, child] of parent.children.entries()) {
    if (child.type !== 'element') continue;
    const other = visit(child);
    if (other) parent.children[index] = other;
    else eachElement(child, visit);
  }
}

function standIn(node: Element): Element | void {
  if (node.tagName === 'svg') {
    // As an image, a drawing can run no script and load nothing.
    const svg = toHtml(
      { ...node, properties: { ...node.properties, xmlns: 'http://www.w3.org/2000/svg' } },
      { space: 'svg' },
    );
    const src = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    return { ...element('img', null, []), properties: { src, alt: 'A drawing' } };
  }
  if (!EMBEDS.has(node.tagName)) return;
  const source = node.children.find((child) => child.type === 'element' && child.tagName === 'source') as
    Element | undefined;
  const href = String(node.properties.src ?? node.properties.data ?? source?.properties.src ?? '');
  return element('span', 'stet-absent', [
    { type: 'text', value: 'Embedded here: ' },
    { ...element('a', null, href), properties: { href } },
  ]);
}

/** Every id gets the prefix, so that none can clash with the page's own, and links to ids follow. */
export function sanitise(tree: Root, idPrefix: string): Root {
  const parsed = raw(tree) as Root;
  eachElement(parsed, standIn);
  const safe = sanitize(parsed, { ...SCHEMA, clobberPrefix: idPrefix }) as Root;
  eachElement(safe, ({ tagName, properties }) => {
    if (tagName !== 'a' || typeof properties.href !== 'string') return;
    if (properties.href.startsWith('#')) properties.href = `#${idPrefix}${properties.href.slice(1)}`;
    else properties.rel = ['noopener', 'noreferrer'];
  });
  return safe;
}
