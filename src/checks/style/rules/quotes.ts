import { type ConventionRule, eachMatch } from '../rule.ts';

function curled({ 0: mark, input, index }: RegExpExecArray): string | null {
  const before = input.slice(Math.max(0, index - 200), index);
  const after = input.slice(index + 1, index + 6);
  const opens = /(?:^|[\s([{—–/-])["'“‘]?$/.test(before) && /^\S/.test(after);
  // Feet and inches, unless a quotation is open.
  if (
    /\d$/.test(before) &&
    !after.startsWith('s') &&
    !new RegExp(`(?:^|[\\s(])${mark}[^${mark}]*$`).test(before)
  )
    return null;
  if (mark === '"') return opens ? '“' : '”';
  return opens && !/^(?:\d\ds|(?:em|til|tis|n)\b)/.test(after) ? '‘' : '’';
}

export const quotes: ConventionRule<'quotes'> = {
  id: 'style/quotes',
  convention: 'quotes',
  summary: 'Quotation marks and apostrophes that are not curly, or not straight, as `quotes` asks.',
  examples: [
    { choice: 'curly', post: `It's "done" since the '90s.`, fixed: 'It’s “done” since the ’90s.' },
    { choice: 'curly', post: 'A 27" screen shows `"text"`.' },
    { choice: 'straight', post: 'It’s “done”.', fixed: `It's "done".` },
  ],
  check: (prose, choice) =>
    eachMatch(prose, choice === 'curly' ? /["']/g : /[“”‘’]/g, (match, { kind, starts }) => {
      // In YAML a quotation mark can be the end of the value, and an escaped one was meant to stay straight.
      if (
        prose.post.text[starts[match.index] ?? 0] !== match[0] ||
        (kind === 'front-matter' && !/['’]/.test(match[0]))
      )
        return null;
      const to = choice === 'curly' ? curled(match) : /[“”]/.test(match[0]) ? '"' : "'";
      return to ? { to, message: `The house style has ${choice} quotation marks.` } : null;
    }),
};
