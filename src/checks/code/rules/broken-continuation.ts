import type { RuleInfo } from '../../../document/rule.ts';
import type { Copied, Damage, PasteRule } from '../pasted/rule.ts';
import { inFence } from '../rule.ts';

/** A command that ends a line too soon, so that the flags below it are left on their own. */
function cutShort({ line: { text, bare, start }, previous, next, code }: Copied): Damage[] {
  const command = bare.replace(/[\s#]+$/, '');
  if (!/\w/.test(command)) return [];
  if (bare.endsWith(' \\')) {
    const message = 'The blank line below ends the command here. Take it out.';
    const isCut = /^\n[ \t]*\n(?:[ \t]+\S|--?\w)/.test(
      code.slice(start + text.length, start + text.length + 200),
    );
    return isCut ? [{ start: text.length - 1, end: text.length, choices: [], message }] : [];
  }
  const isAmongContinued = [previous, next].some((each) => each?.bare.endsWith(' \\'));
  const isHidden = text.endsWith(' \\') && bare.endsWith('#');
  if (
    !(isHidden ? /^\s+\S/ : /^\s+--?[A-Za-z]/).test(next?.bare ?? '') ||
    /[\\(|&]$/.test(command) ||
    !(isAmongContinued || isHidden)
  )
    return [];
  const message = `The command ends here, as ${isHidden ? 'its backslash is part of the comment' : 'this line has no backslash at its end'}, so the lines below run on their own.`;
  const from = command.search(/\S+$/);
  return [
    {
      start: from,
      end: text.length,
      choices: [`${text.slice(from, command.length)} \\`],
      asks: true,
      message,
    },
  ];
}

export const brokenContinuation: RuleInfo & PasteRule = {
  id: 'code/broken-continuation',
  summary:
    'A command over several lines is cut in two by a space, a comment, a blank line or a missing backslash.',
  message:
    'This mark carries a line on only if it is the last thing on that line. Take out the space after it.',
  examples: [
    inFence('bash', 'tar -c \\  \n  notes', { fixed: 'tar -c \\\n  notes' }),
    inFence('c', '#define TWICE(a) \\ \n  (2 * (a))', { fixed: '#define TWICE(a) \\\n  (2 * (a))' }),
    inFence('powershell', 'Get-Item ` \n  -Path a', { fixed: 'Get-Item `\n  -Path a' }),
    inFence('sh', 'rsync -a \\ # keep times\n  a b', { queried: '\\ # keep times' }),
    inFence('sh', 'rsync -a \\\n  # keep times\n  a b', { queried: '# keep times' }),
    inFence('sh', 'rsync \\\n  -a # keep times \\\n  a b', { queried: '-a # keep times \\' }),
    inFence('sh', 'rsync \\\n  -a\n  -v a b', { queried: '-a' }),
    inFence('sh', 'rsync \\\n\n  -v a b', { queried: '\\' }),
    inFence('yaml', 'run: |\n  make \\ \n    all', { queried: '\\ ' }),
    inFence('sh', 'rsync \\\n  -a a b\nls -l'),
    inFence('dockerfile', 'RUN apk add \\\n  # for the build\n  make'),
    inFence('console', '$ cowsay hi\n  \\ \n   (oo)'),
  ],
  find(copied) {
    const { line, next, tongue } = copied;
    const [{ text, bare }, { continuation: mark, grammar }] = [line, tongue];
    const cut = grammar === 'bash' ? cutShort(copied) : [];
    if (cut.length > 0 || !mark || !next || next.text.trim() === '') return cut;
    const at = bare.replace(/[\s#]+$/, '').length - 1;
    // Without a space before it, the mark may end a path or close a quotation.
    const standsAlone = /[\s;&|]/.test(text[at - 1] ?? '') || (mark === '\\' && text.indexOf(mark) === at);
    if (bare[at] !== mark || !/\w/.test(text.slice(0, at)) || !standsAlone) return [];
    const rest = text.slice(at + 1);
    if (rest.trim() !== '') {
      const message = 'A comment after this mark ends the command here. Move the comment above the command.';
      return /^\s+(?:#|\/[/*])/.test(rest)
        ? [{ start: at, end: text.length, choices: [mark], asks: true, message }]
        : [];
    }
    if (rest !== '') return [{ start: at, end: text.length, choices: [mark] }];
    // Docker takes such lines out before a shell sees them.
    if (grammar !== 'bash' || !/^\s*#/.test(next.text)) return [];
    const start = text.length + 1 + next.text.indexOf('#');
    const message = 'A comment among the lines of a command ends the command. Move it above the command.';
    return [{ start, end: text.length + 1 + next.text.length, choices: [], message }];
  },
};
