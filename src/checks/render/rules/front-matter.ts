import { type ParseError, parse as parseJson } from 'jsonc-parser';
import type { Range } from '../../../document/finding.ts';
import { messageOf } from '../../../document/stet-error.ts';
import { lineAfter, lineAt, linesOf } from '../../../document/syntax/line-at.ts';
import { fenceFaults } from '../front-matter-fence.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report, together } from '../rule.ts';

const FAILS = 'so the build fails or the page loses its title and settings';
/** The parsers that generators use let a quoted or bracketed value go on at any indent, and this one does not. */
const WRAPPED =
  /(?<=^[ \t-]{0,40}(?:[\w-]{1,60}:|-) {1,20})(?:"(?:[^"\\]|\\[^]){0,5000}"|'(?:[^']|''){0,5000}'|\[[^[\]#]{0,5000}\]|\{[^{}#]{0,5000}\})(?=[ \t]*(?:#.*)?$)/gm;

function lineOf(page: Page, body: Range, offset: number): Range {
  const { start, end } = lineAt(
    page.text,
    Math.min(body.start + offset, body.start + page.source(body).trimEnd().length),
  );
  return { start, end };
}

/** Quotation marks for a value that fills its line and reads as plain words. */
function quoted(page: Page, line: Range, message: string): Report[] | null {
  const [, key, value] = /^(\s*[\w-]+: +)(\S(?:.*\S)?)\s*$/.exec(page.source(line)) ?? [];
  if (
    !key ||
    !value ||
    /^[|>]|^\[[^\]]*\]?$|^\{[^}]*\}?$|^"[^"]*$|^'[^']*$/.test(value) ||
    !/: |:$| #|^[[{*&@`%!"']/.test(value)
  )
    return null;
  const start = line.start + key.length;
  const end = start + value.length;
  if (/^ +\S/.test(lineAfter(page.text, line)?.text ?? '') && !/^\s/.test(key)) return null;
  const inner = /^(["']).*\1$/.test(value) ? value.slice(1, -1) : null;
  if (inner !== null) return [{ start, end, message, alternatives: [JSON.stringify(inner)] }];
  const mark = !/["\\]/.test(value) ? '"' : !value.includes("'") ? "'" : null;
  if (!mark) return [{ start, end, message, replacement: JSON.stringify(value) }];
  return together(
    message,
    [start, end].map((at) => ({ start: at, end: at, replacement: mark })),
  );
}

function neverCloses(start: number, opener: string): Report {
  return {
    start,
    end: start + 3,
    message: `The front matter never closes, so it swallows text or shows as text. End it with ${opener} on a line of its own.`,
  };
}

function unspacedKeys(page: Page, body: Range): Report[] {
  return linesOf(page.text, body).flatMap(({ start, text }) => {
    const key = /^(?:title|date|author|description|layout|tags|categories|draft|slug):(?=\S)/.exec(text)?.[0];
    return key
      ? [
          {
            start,
            end: start + key.length,
            message: `YAML needs a space after the colon, ${FAILS}.`,
            replacement: `${key} `,
          },
        ]
      : [];
  });
}

async function yamlFaults(page: Page, body: Range): Promise<Report[]> {
  const unspaced = unspacedKeys(page, body);
  if (unspaced.length > 0) return unspaced;
  const { parseDocument } = await import('yaml');
  // This parser knows no lone carriage return.
  const source = page.source(body).replace(/\r(?!\n)/g, '\n');
  const { errors } = parseDocument(
    source.replace(WRAPPED, (value) => value.replace(/[\r\n]/g, ' ')),
    {
      prettyErrors: false,
      uniqueKeys: !page.may('repeatedKeys'),
    },
  );
  const [error] = errors;
  // A rule further down the post may have been taken for its end.
  if (error && /\n\r?\n(?:#+ .*\r?\n\r?\n)?\p{Lu}\p{Ll}*[ :]/u.test(source))
    return [neverCloses(page.post.frontMatter?.start ?? 0, '---')];
  if (error) {
    const line = lineOf(page, body, error.pos[0]);
    const message = `This value needs quotation marks: without them the front matter is not YAML, ${FAILS}.`;
    const mended = errors.flatMap(({ pos, code }) =>
      code === 'DUPLICATE_KEY' ? [] : (quoted(page, lineOf(page, body, pos[0]), message) ?? []),
    );
    const once = [...new Map(mended.map((report) => [report.start, report])).values()];
    return once.length > 0
      ? once
      : [{ ...line, message: `The front matter is not YAML, ${FAILS}: ${error.message}.` }];
  }
  return linesOf(page.text, body)
    .filter(({ text }) => /^(?:title|subtitle|description|summary): +[^\s"'>|#][^#]* #\w/.test(text))
    .flatMap(
      (line) =>
        quoted(
          page,
          line,
          'YAML takes the hash for the start of a comment, and drops the rest of this line.',
        ) ?? [],
    );
}

async function tomlFaults(page: Page, body: Range): Promise<Report[]> {
  const toml = await import('smol-toml');
  try {
    toml.parse(page.source(body).replace(/\r\n?/g, '\n'));
    return [];
  } catch (error) {
    const { start, end } = linesOf(page.text, body)[(error as { line: number }).line - 1] ?? body;
    const reason = messageOf(error).split('\n')[0]?.replace('Invalid TOML document: ', '');
    return [{ start, end, message: `The front matter is not TOML, ${FAILS}: ${reason}.` }];
  }
}

function jsonFaults(page: Page, body: Range): Report[] {
  const errors: ParseError[] = [];
  parseJson(page.source(body), errors, { disallowComments: true });
  return errors.slice(0, 1).map(({ offset }) => ({
    ...lineOf(page, body, offset),
    message: `The front matter is not JSON, ${FAILS}.`,
  }));
}

async function check(page: Page): Promise<Report[]> {
  const { frontMatter } = page.post;
  if (page.may('codeInFrontMatter')) return [];
  const fences = fenceFaults(page);
  if (!frontMatter || fences.some(({ replacement }) => replacement === undefined)) return fences;
  const { format, start, body } = frontMatter;
  if (format === 'fields' || page.text.startsWith('---js', start)) return [];
  return [...fences, ...(await { yaml: yamlFaults, toml: tomlFaults, json: jsonFaults }[format](page, body))];
}

export const frontMatter = defineRule({
  id: 'render/front-matter',
  summary: 'The front matter does not parse, or not as it was meant.',
  examples: [
    {
      post: '---\ntitle: Rust: a look\n---\nText.',
      flavour: 'hugo',
      fixed: '---\ntitle: "Rust: a look"\n---\nText.',
    },
    {
      post: '---\ntitle: Digest #5\n---\nText.',
      flavour: 'jekyll',
      fixed: '---\ntitle: "Digest #5"\n---\nText.',
    },
    { post: '\n---\ntitle: Rust\n---\nText.', flavour: 'mkdocs', fixed: '---\ntitle: Rust\n---\nText.' },
    { post: ' ---\ntitle: Rust\n---\nText.', flavour: 'mkdocs', fixed: '---\ntitle: Rust\n---\nText.' },
    { post: '\n---\ntitle: Rust\n---\nText.', flavour: 'vuepress', fixed: '---\ntitle: Rust\n---\nText.' },
    { post: '\n---\ntitle: Rust\n---\nText.', flavour: 'eleventy', fixed: '---\ntitle: Rust\n---\nText.' },
    { post: '<!-- MIT -->\n---\ntitle: Rust\n---', queried: '<!-- MIT -->' },
    { post: ' ---\n title: Rust\n ---', queried: ' ---\n title: Rust\n ---' },
    { post: '---\ntitle: Rust\n ---\nText.', queried: ' ---' },
    { post: "---\nimage:\n  alt: 'A long\nline'\n---" },
    { post: 'Title: Rust: a look\nDate: 2024-01-02\n\nText.', flavour: 'pelican' },
    { post: '---\ntitle: A\ntitle: B\n---', queried: 'title: B' },
    { post: '---\ntitle: A\n\nText.', queried: '---' },
    { post: '+++\ntitle = Rust\n+++', queried: 'title = Rust' },
    { post: '{\n"title": "A"\n"draft": true\n}', flavour: 'hugo', queried: '"draft": true' },
    { post: '---\ntitle: "A long\ntitle"\ntags: [a, b] # two\n---' },
    { post: '+++\nrss_pubdate = Date(2024, 1, 2)\n+++' },
    { post: '---\ntitle:Rust\n---', fixed: '---\ntitle: Rust\n---' },
    { post: '---\ntitle: A\n\nOne: two: three.\n\n---\n\nMore.', queried: '---' },
  ],
  check,
});
