import type { CodeBlock } from '../../../document/code-block.ts';
import { tongueOf } from '../pasted/kinds.ts';

export interface ProgramLanguage {
  name: string;
  /** Of tree-sitter. */
  grammar: string;
  /** A whole program has all of these. */
  needs: RegExp[];
  /** What is easily left off the end of a line. */
  endings: string[];
}

const BRACED = [';', ' {', '\n}', ')', ',', '}', ']'];
const C_PROGRAM = [/^\s*(?:int|void|auto)\s+main ?\(/m];

/** By the name that `tongueOf` gives. */
const LANGUAGES: Record<string, ProgramLanguage> = {
  go: {
    name: 'Go',
    grammar: 'go',
    needs: [/^package \w+/m, /^func main\(|^import [("][^]*^func /m],
    endings: BRACED,
  },
  rust: { name: 'Rust', grammar: 'rust', needs: [/^(?:pub )?(?:async )?fn main ?\(/m], endings: BRACED },
  c: { name: 'C', grammar: 'c', needs: C_PROGRAM, endings: BRACED },
  cpp: { name: 'C++', grammar: 'cpp', needs: C_PROGRAM, endings: BRACED },
  java: {
    name: 'Java',
    grammar: 'java',
    needs: [/^(?:\w+ )*class \w/m, /\bstatic void main ?\(/],
    endings: BRACED,
  },
  csharp: {
    name: 'C#',
    grammar: 'c_sharp',
    needs: [/\bclass \w/, /\bstatic [\w<> ]+ Main ?\(/],
    endings: BRACED,
  },
  bash: {
    name: 'Bash',
    grammar: 'bash',
    needs: [/^#! ?\/(?:usr\/)?bin\/(?:env )?(?:ba)?sh\b/],
    endings: ['; then', '; do', '\nfi', '\ndone', '\nesac', '\n}', '"', ')'],
  },
};

/** Languages that borrow another's strings and comments, but not its grammar. */
const LOOK_ALIKES = /^(?:cuda|arduino|zig|solidity|zsh|fish|ksh)$/;
/** Something left out, a template, a diff, a session, or a line that mdBook hides. */
const NOT_WHOLE =
  /(?<![\w\])."])\.{3}(?![\w.)\]"])|[({] ?\.{3} ?[)}]|[…⋮]|(?:\/\/|\/\*|#)\W*(?:snip|etc\b|rest of|omitted|elided|more code|and so on|continued)|\{\{[#<% ]|\{%|^[+-](?:\s|$)|^\s*[$%>] |^#(?: (?:use|fn|let|\})|$(?<!^#![^]*))/im;
const STRING = /"[^"\n]*"/g;

/** The block's language, if it is plainly a whole program in one whose grammar Stet has. */
export function wholeProgramIn({ label, body }: CodeBlock): ProgramLanguage | null {
  const language = LANGUAGES[tongueOf(label)?.grammar ?? ''];
  const isWhole =
    language?.needs.every((part) => part.test(body.text)) &&
    !NOT_WHOLE.test(body.text.replace(STRING, (text) => text.replace(/[.…]/g, '')));
  return language && isWhole && !LOOK_ALIKES.test(label) ? language : null;
}
