import type { Range } from '../finding.ts';
import type { PassageBuilder } from './builder.ts';

const SHOWN_FIELD =
  /^(?:\{?[ \t]{0,4}")?(?:title|subtitle|description|summary|excerpt|abstract)"?[ \t]*[:=][ \t]*/gim;
const STRING = /"""([^]*?)"""|'''([^]*?)'''|"((?:[^"\\]|\\[^])*)"|'((?:[^']|'')*)'/y;
/** A YAML value with no quotes: the rest of its line, and the indented lines below. */
const BARE = /([|>][+\d-]{0,2})?[^\r\n]*(?:[\r\n]+[ \t][^\r\n]*)*/y;

/** The fields of YAML, TOML or JSON front matter that a page shows. */
export function addFrontMatter(builder: PassageBuilder, range: Range): void {
  const source = builder.post.text.slice(range.start, range.end);
  const add = (start: number, end: number, reserved: string): void => {
    // An escape is not the letters that it is written with.
    let from = start;
    for (const escape of source.slice(start, end).matchAll(/\\(?:u[\da-fA-F]{4}|[^])|''/g)) {
      const at = range.start + start + escape.index;
      builder.words({ start: range.start + from, end: at }, 'html');
      if (escape[0] === "''") builder.words({ start: at, end: at + 1 }, 'plain');
      else builder.space({ start: at, end: at });
      from = start + escape.index + escape[0].length;
    }
    builder.words({ start: range.start + from, end: range.start + end }, 'html');
    builder.finish('front-matter', false, reserved);
  };
  let done = 0;
  for (const field of source.matchAll(SHOWN_FIELD)) {
    if (field.index < done) continue;
    const at = (STRING.lastIndex = BARE.lastIndex = field.index + field[0].length);
    const string = STRING.exec(source);
    if (string) {
      const width = (string[1] ?? string[2]) === undefined ? 1 : 3;
      done = STRING.lastIndex;
      add(at + width, done - width, source.charAt(at));
      continue;
    }
    const [value = '', blockMark] = BARE.exec(source) ?? [];
    if (blockMark) add(at + blockMark.length, at + value.length, '');
    else if (!/^[[{&*!]|:\s|^\s*- /.test(value)) add(at, at + value.split(/\s#/, 1).join('').length, ':#"');
  }
}
