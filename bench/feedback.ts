/**
 * What feedback makes of each phrase, for labelling.   node bench/feedback.ts FOLDER
 * The folder holds `post.md`, and `phrases.json`: a list of `{ say, want, selection? }`. A selection is words of the post.
 * Each phrase gets a fresh copy of the post, a thread of its own, and no hosted model.
 */
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editsBetween } from '../src/document/edits.ts';
import type { Range } from '../src/document/finding.ts';
import type { ThreadView } from '../src/document/thread.ts';
import { createHost } from '../src/service/create-host.ts';

interface Phrase {
  say: string;
  want: string;
  selection?: string;
}

const CONTEXT = 12;

function shown(text: string): string {
  const line = text.replaceAll('\n', '⏎');
  return line.length > 110 ? `${line.slice(0, 60)}…${line.slice(-40)}` : line;
}

function outcomeOf(before: ThreadView, after: ThreadView, config: string): Record<string, string[]> {
  const { draft, original } = before;
  const exchange = after.conversation.at(-1);
  return {
    edits: editsBetween(draft, after.draft).map(
      ({ start, end, replacement }) =>
        shown(draft.slice(Math.max(0, start - CONTEXT), start)) +
        `[${shown(draft.slice(start, end))} → ${shown(replacement)}]` +
        shown(draft.slice(end, end + CONTEXT)),
    ),
    decisions: after.findings
      .filter(({ id, status }) => before.findings.some((was) => was.id === id && was.status !== status))
      .map((finding) => `${finding.status} “${shown(finding.original)}”`),
    // The check that follows an edit may weigh a finding elsewhere anew, which then shows among the edits too.
    'now only queried': after.findings
      .filter(
        ({ start, replacement }) =>
          replacement === null &&
          before.findings.some((was) => was.start === start && was.replacement !== null),
      )
      .map((finding) => `“${shown(finding.original)}”`),
    comments: after.comments.map(
      ({ start, end, text }) =>
        `“${text}” on ${end > 0 ? `“${shown(original.slice(start, end))}”` : 'the post'}`,
    ),
    config: existsSync(config) ? [readFileSync(config, 'utf8').replace(/\s+/g, ' ')] : [],
    saved: after.status === 'saved' ? ['yes'] : [],
    offers: exchange?.offers?.map(({ label }) => label) ?? [],
    [exchange?.unclear ? 'reply (unclear)' : 'reply']: [exchange?.reply ?? after.error ?? ''],
  };
}

function rangeOf(post: string, words: string): Range {
  const start = post.indexOf(words);
  if (start < 0) throw new Error(`The post has no “${words}” to select.`);
  return { start, end: start + words.length };
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: node bench/feedback.ts FOLDER');
const phrases = JSON.parse(readFileSync(join(folder, 'phrases.json'), 'utf8')) as Phrase[];
const scratch = mkdtempSync(join(tmpdir(), 'stet-feedback-'));
const host = await createHost({ home: join(scratch, 'home') });
try {
  for (const [index, { say, want, selection }] of phrases.entries()) {
    const blog = join(scratch, String(index));
    mkdirSync(blog);
    copyFileSync(join(folder, 'post.md'), join(blog, 'post.md'));
    const { threads, errors } = await host.service.open({ paths: [join(blog, 'post.md')] });
    const thread = threads[0]?.thread;
    if (!thread) throw new Error(errors[0]?.message);
    const before = await host.service.proceed({ thread });
    if (index === 0)
      for (const { line, rule, original, replacement } of before.findings)
        console.log(`Line ${line}, ${rule}: ${shown(original)} → ${shown(replacement ?? '(query)')}`);
    const after = await host.service.feedback({
      thread,
      text: say,
      selection: selection ? rangeOf(before.original, selection) : undefined,
    });
    console.log(`\n${index + 1}. ${say}${selection ? `   [on “${shown(selection)}”]` : ''}\n  want: ${want}`);
    for (const [name, items] of Object.entries(outcomeOf(before, after, join(blog, 'stet.config.json'))))
      if (items.length > 0) console.log(`  ${name}: ${items.join(' | ')}`);
  }
} finally {
  await host.close();
  rmSync(scratch, { recursive: true, force: true });
}
