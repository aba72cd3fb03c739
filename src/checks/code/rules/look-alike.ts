import { rangeOfMatch, type Copied, type Damage, type PasteRule } from '../pasted/rule.ts';
import { inFence, type SyntaxRule } from '../rule.ts';

const PLAIN: Record<string, string> = {
  '\u00a0': ' ',
  '\u202f': ' ',
  '\u200b': '',
  '\ufeff': '',
  '−': '-',
  '–': '-',
  '（': '(',
  '）': ')',
  '，': ',',
  '：': ':',
};
const LOOK_ALIKE = new RegExp(Object.keys(PLAIN).join('|'), 'g');

const TAKES_ANY_SPACE = new Set(['csharp', 'haskell', 'julia', 'powershell', 'scheme', 'vbnet']);

/** Programs whose long flags take one hyphen. */
const ONE_HYPHEN =
  /(?:^|[\s/])(?:gcc|g\+\+|cc|clang\S*|go|javac?|terraform|ffmpeg|openssl|find|qemu\S*|xcodebuild)\s/;

/** Blogging tools make a dash of one hyphen and of two, so only the flag's own shape tells which it was. */
function dashedFlags(bare: string, code: string): Damage[] {
  return [...bare.matchAll(/(?<=^|\s)(-?[–—−‑]{1,2}-?)(?:([A-Za-z\d][\w-]*=?)|(?=\s*$| [-–]))/g)].map(
    (match) => {
      const [, dash = '', name = ''] = match;
      const takesOne = ONE_HYPHEN.test(code);
      const isLong =
        dash.length > 1 ||
        (dash === '—' && name.length > 1) ||
        (/^[a-z][a-z\d]+[-=]/.test(name) && !takesOne);
      const isShort = /^(?:.|\d+|[A-Z][a-z]{3,}\w*)$/.test(name) || /[−‑]/.test(dash);
      const isWord =
        /^(?=.*[aeiou])[a-z]{3}/.test(name) || (name === '' && match.index + 1 < bare.trimEnd().length);
      const likelier = isWord && !takesOne ? ['--', '-'] : ['-', '--'];
      return {
        ...rangeOfMatch(match),
        choices: (isLong ? ['--'] : isShort ? ['-'] : likelier).map((each) => each + name),
      };
    },
  );
}

function dashes({ line: { bare }, tongue: { kind, grammar }, code }: Copied): Damage[] {
  const found = (pattern: RegExp, choice: string): Damage[] =>
    [...bare.matchAll(pattern)].map((match) => ({ ...rangeOfMatch(match), choices: [choice] }));
  if (kind === 'commands') return dashedFlags(bare, code);
  if (kind === 'settings') return grammar === 'yaml' ? found(/(?<=^ *)–(?= [\w.-]+(?::|$))/g, '-') : [];
  if (kind === 'markup') return found(/(?<=<!)[–—]|[–—](?=>)/g, '--');
  // Before several words a dash starts a remark, which in SQL was a comment.
  if (/[–—] ?\p{L}+ \p{L}+ \p{L}/u.test(bare) && !/\b(?:AS|FROM|as|from)\b/.test(bare.split(/[–—]/)[1] ?? ''))
    return grammar === 'sql' ? found(/(?<=^\s*|[;,] +)[–—](?= )/g, '--') : [];
  return [
    ...found(/(?<=\w)[–—](?=[;)])/g, '--'),
    ...found(/(?<=[\w)\]] )[–−](?= [\w(]|=)|(?<=[=(,] ?)[–−](?=[\w(])|–(?=>)/g, '-'),
  ];
}

export const lookAlike: SyntaxRule & PasteRule = {
  id: 'code/look-alike',
  summary: 'No-break spaces, invisible characters and typographic dashes look right in code, and are not.',
  message:
    'This code holds a no-break space, a dash or another character that only looks like the plain one, so it fails when it is copied.',
  examples: [
    inFence('python', 'rest = total – 1', { fixed: 'rest = total - 1' }),
    inFence('python', 'if ready:\n\u00a0\u00a0go()', { fixed: 'if ready:\n  go()' }),
    inFence('python', 'years = "2019–2021"'),
    inFence('bash', 'ls –l && git push —force', { fixed: 'ls -l && git push --force' }),
    inFence('', '$ npm install –save-dev vite', { fixed: '$ npm install --save-dev vite' }),
    inFence('sh', 'find . –name a', { queried: '–name' }),
    inFence('sh', 'cd\u00a0posts', { fixed: 'cd posts' }),
    inFence('c', 'for (i = n – 1; i; i–) go();', { fixed: 'for (i = n - 1; i; i--) go();' }),
    inFence('console', '[root@web ~]# ls –l', { fixed: '[root@web ~]# ls -l' }),
    inFence('console', '# mount –a', { queried: '–a' }),
    inFence('yaml', 'script:\n  - ls –l\nname: a –b', { queried: '–l' }),
    inFence('python', '!pip install –U rich', { queried: '–U' }),
    { post: 'Run `ls –l` first.', queried: '–l' },
    { post: '<pre class="lang-sh">ls –l &amp;&amp; ls</pre>', queried: '–l' },
    { post: 'With a dash, `ls –l` fails.' },
    inFence('bash', 'ls – lists the files  # see pages 3–5'),
    inFence('console', '$ tree\n│\u00a0\u00a0 └── a –b'),
  ],
  find(copied) {
    const { line, tongue } = copied;
    const isFree =
      tongue.kind === 'markup' ||
      tongue.kind === 'settings' ||
      TAKES_ANY_SPACE.has(tongue.grammar) ||
      /[│├└]/.test(line.text);
    const spaces = isFree ? [] : [...line.bare.matchAll(/[\u00a0\u202f\u200b\ufeff]+/g)];
    // What stands in curly quotes is a string's text.
    const bare = line.bare.replace(/“[^“”]*”|‘[^‘’]*’/g, (quoted) => '~'.repeat(quoted.length));
    return [
      ...dashes({ ...copied, line: { ...line, bare } }),
      ...spaces.map((run) => ({
        ...rangeOfMatch(run),
        choices: [run[0].replace(LOOK_ALIKE, (mark) => PLAIN[mark] ?? mark)],
      })),
    ];
  },
  mend: ({ bare, lineStart, lineEnd }) =>
    [...bare.slice(lineStart, lineEnd).matchAll(LOOK_ALIKE)].map((match) => ({
      start: lineStart + match.index,
      end: lineStart + match.index + 1,
      replacement: PLAIN[match[0]] ?? match[0],
    })),
};
