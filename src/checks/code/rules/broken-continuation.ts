import type { RuleInfo } from '../../../document/rule.ts';
import type { PasteRule } from '../pasted/rule.ts';
import { inFence } from '../rule.ts';

export const brokenContinuation: RuleInfo & PasteRule = {
  id: 'code/broken-continuation',
  summary: 'A space or a comment after the mark that continues a command cuts the command in two.',
  message:
    'A shell carries a command on only if this mark is the last thing on its line. Take out the space after it.',
  examples: [
    inFence('bash', 'tar -c \\  \n  notes', { fixed: 'tar -c \\\n  notes' }),
    inFence('powershell', 'Get-Item ` \n  -Path a', { fixed: 'Get-Item `\n  -Path a' }),
    inFence('sh', 'rsync -a \\ # keep times\n  a b', { queried: '\\ # keep times' }),
    inFence('sh', 'rsync -a \\\n  # keep times\n  a b', { queried: '# keep times' }),
    inFence('dockerfile', 'RUN apk add \\\n  # for the build\n  make'),
    inFence('console', '$ cowsay hi\n  \\ \n   (oo)'),
  ],
  find({ line: { text, bare }, next, tongue: { continuation: mark, grammar } }) {
    if (!mark || !next || next.text.trim() === '') return [];
    const at = bare.replace(/[\s#]+$/, '').length - 1;
    // Without a space before it, the mark may end a path or close a quotation.
    const standsAlone = /[\s;&|]/.test(text[at - 1] ?? '') || (mark === '\\' && text.indexOf(mark) === at);
    if (bare[at] !== mark || !/\w/.test(text.slice(0, at)) || !standsAlone) return [];
    const rest = text.slice(at + 1);
    if (rest.trim() !== '') {
      const message = 'A comment after this mark ends the command here. Move the comment above the command.';
      return /^\s+#/.test(rest)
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
