import { StreamLanguage, type StreamParser } from '@codemirror/language';
import { c, cpp, java } from '@codemirror/legacy-modes/mode/clike';
import { css } from '@codemirror/legacy-modes/mode/css';
import { go } from '@codemirror/legacy-modes/mode/go';
import { javascript, json, typescript } from '@codemirror/legacy-modes/mode/javascript';
import { julia } from '@codemirror/legacy-modes/mode/julia';
import { python } from '@codemirror/legacy-modes/mode/python';
import { r } from '@codemirror/legacy-modes/mode/r';
import { rust } from '@codemirror/legacy-modes/mode/rust';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { standardSQL } from '@codemirror/legacy-modes/mode/sql';
import { toml } from '@codemirror/legacy-modes/mode/toml';
import { yaml } from '@codemirror/legacy-modes/mode/yaml';
import type { Parser } from '@lezer/common';
import { tags } from '@lezer/highlight';

const MODES: [string, StreamParser<unknown>][] = [
  ['python py python3 pycon', python],
  ['javascript js jsx mjs', javascript],
  ['typescript ts tsx', typescript],
  ['json jsonc', json],
  ['r', r],
  ['julia jl', julia],
  ['rust rs', rust],
  ['go', go],
  ['c', c],
  ['cpp', cpp],
  ['java', java],
  ['sh bash shell zsh', shell],
  ['yaml yml', yaml],
  ['toml', toml],
  ['css', css],
  ['sql', standardSQL],
];

const PARSERS = new Map(
  MODES.flatMap(([names, mode]) => {
    const { parser } = StreamLanguage.define({
      ...mode,
      tokenTable: { ...mode.tokenTable, property: tags.propertyName },
    });
    return names.split(' ').map((name) => [name, parser] as const);
  }),
);

/** The parser that colours a fenced block, by the first word after its fence. */
export function codeParser(info: string): Parser | null {
  return PARSERS.get(/\w+/.exec(info)?.[0].toLowerCase() ?? '') ?? null;
}
