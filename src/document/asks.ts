/** Queries that ask for one thing, and how the answer goes into the markup that they are about. */
import type { Finding } from './finding.ts';

export interface Ask {
  /** What is asked for. */
  label: string;
  /** The address of the image that it is about. */
  picture?: string;
  /** The finding's text with the answer in its place. */
  fill(answer: string): string;
}

export function attributeOf(tag: string, name: string): string | null {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s"'>]+))`, 'i').exec(tag);
  return found && (found[1] ?? found[2] ?? found[3] ?? '');
}

let known: { post: string; addresses: Map<string, string> } | undefined;

/** The address that a post gives to a reference link's name. */
export function definedAddress(post: string, name: string): string | undefined {
  const keyOf = (text: string): string =>
    text
      .trim()
      .replace(/[\s>]+/g, ' ')
      .toLowerCase();
  if (known?.post !== post) {
    const definitions = [...post.matchAll(/^[ \t>]*\[([^[\]\r\n]+)\]:\s*<?([^\s>]+)/gm)].reverse();
    known = {
      post,
      addresses: new Map(definitions.map(([, label = '', address = '']) => [keyOf(label), address])),
    };
  }
  return known.addresses.get(keyOf(name));
}

function oneLine(answer: string): string {
  return answer.trim().replace(/\s+/g, ' ');
}

/** Words that no generator takes for markup. Not all of them honour a backslash before `<`, `{` or `|`. */
function asWords(answer: string): string {
  return oneLine(answer)
    .replace(/&(?=#?\w+;)|[<{|]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\\[\]*`]/g, '\\$&');
}

function asAttribute(answer: string): string {
  const named: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };
  return oneLine(answer).replace(/[&"<>{|]/g, (mark) => named[mark] ?? `&#${mark.charCodeAt(0)};`);
}

function asAddress(answer: string): string {
  return answer
    .trim()
    .replace(/[\s()<>"]/g, (mark) => ({ '(': '%28', ')': '%29' })[mark] ?? encodeURIComponent(mark));
}

function altText(source: string, post: string): Ask | null {
  const label = 'What the image shows';
  const tag = /^<img\b/i.exec(source)?.[0];
  if (tag) {
    const fill = (answer: string): string => `${tag} alt="${asAttribute(answer)}"${source.slice(tag.length)}`;
    return { label, picture: attributeOf(source, 'src') ?? undefined, fill };
  }
  const rest = /^!\[\s*\]([^]*)$/.exec(source)?.[1];
  if (rest === undefined) return null;
  const inline = /^\(\s*(?:<([^>]*)>|([^]*?))(?:\s+["'][^]*["'])?\s*\)$/.exec(rest);
  const picture = inline ? (inline[1] ?? inline[2]) : definedAddress(post, rest.slice(1, -1));
  return { label, picture, fill: (answer) => `![${asWords(answer)}]${rest}` };
}

/** `null` where the query asks for no one thing. */
export function askOf({ rule, category, original, replacement, start }: Finding, post: string): Ask | null {
  if (replacement !== null) return null;
  if (rule === 'render/image-needs-alt') return altText(original, post);
  if (category !== 'link' && category !== 'render') return null;
  const [, words, address] = /^\[([^]*)\]\(([^()]*)\)$/.exec(original) ?? [];
  if (words !== undefined && address?.trim() === '')
    return { label: 'The link’s address', fill: (answer) => `[${words}](${asAddress(answer)})` };
  if (words?.trim() === '')
    return { label: 'The link’s words', fill: (answer) => `[${asWords(answer)}](${address})` };
  const isAddress = /(?:\]\(<?|\]:\s+<?|(?:src|href)=["'])$/.test(post.slice(Math.max(0, start - 8), start));
  return isAddress && !/\s/.test(original) ? { label: 'The right address', fill: asAddress } : null;
}
