/** A post under review, and a way to see what a message makes of it. */
import { applyEdits, collide, DraftMap } from '../../src/document/edits.ts';
import { isFix, type Range, type Status, type ThreadFinding } from '../../src/document/finding.ts';
import { foldEdits } from '../../src/document/fold.ts';
import { NO_HOUSE_STYLE } from '../../src/document/house-style.ts';
import { lineStarts, positionAt } from '../../src/document/lines.ts';
import type { FeedbackInput } from '../../src/feedback/plan.ts';
import { understandFeedback } from '../../src/feedback/understand.ts';
import { jobs } from '../../src/review/checking/jobs.ts';
import { styleJobs } from '../../src/review/checking/style-jobs.ts';
import { styleTools } from '../../src/review/checking/style-tools.ts';

export const POST = `# Tuning the cache

We recieve one batch per step, and the the loader keeps it.
The colour of a node shows it's state.

##Setup

Install it from github, which is very quick.

\`\`\`python
print "ready"
\`\`\`

## Results

The new parser is faster then the old one. Its colour is green.

\`\`\`python
x = np.float(1)  # teh default
\`\`\`

See [the notes](#setpu) on Zorbl.
`;

/** Id, rule, the text with the flagged part in brackets, and its replacement. */
export type Marked = [string, string, string, string | null, Partial<ThreadFinding>?];

export const MARKED: Marked[] = [
  ['recieve', 'spelling/misspelling', '«recieve»', 'receive'],
  ['thethe', 'grammar/repeated-word', '«the the»', 'the'],
  ['colour1', 'spelling/dialect', 'The «colour»', 'color'],
  ['its', 'grammar/its-possessive', "«it's»", 'its'],
  ['setup', 'render/heading-needs-space', '«##»Setup', '## '],
  ['github', 'style/product-name', '«github»', 'GitHub'],
  ['print', 'code/python-two', '«print "ready"»', 'print("ready")'],
  ['than', 'grammar/model', 'faster «then»', 'than', { source: 'model' }],
  ['colour2', 'spelling/dialect', 'Its «colour»', 'color'],
  ['float', 'code/removed-api', '«np.float»', 'float', { source: 'verified' }],
  ['teh', 'spelling/misspelling', '«teh»', 'the'],
  ['anchor', 'link/missing-anchor', '«#setpu»', '#setup'],
  ['zorbl', 'spelling/unknown-word', '«Zorbl»', null],
];

export function rangeIn(text: string, marked: string): Range {
  const at = text.indexOf(marked.replace(/[«»]/g, ''));
  if (at < 0) throw new Error(`The post has no ${marked}.`);
  return marked.includes('«')
    ? { start: at + marked.indexOf('«'), end: at + marked.indexOf('»') - 1 }
    : { start: at, end: at + marked.length };
}

export function findingsIn(
  text: string,
  marked: Marked[],
  statuses: Record<string, Status> = {},
): ThreadFinding[] {
  return marked.map(([id, rule, place, replacement, more]) => {
    const range = rangeIn(text, place);
    return {
      id: `f-${id}`,
      rule,
      category: rule.split('/')[0].replace('you', 'style'),
      message: `Reason for ${id}.`,
      ...range,
      ...positionAt(lineStarts(text), range.start),
      original: text.slice(range.start, range.end),
      replacement,
      alternatives: [],
      source: 'rule',
      status: statuses[id] ?? 'proposed',
      ...more,
    } as ThreadFinding;
  });
}

export interface Scene extends Partial<
  Pick<FeedbackInput, 'conversation' | 'model' | 'flavour' | 'isPreview'>
> {
  post?: string;
  marked?: Marked[];
  rejected?: string;
  accepted?: string;
  select?: string;
}

export async function say(text: string, scene: Scene = {}) {
  const { post = POST, marked = scene.post ? [] : MARKED, flavour = 'gfm', conversation = [], model } = scene;
  const given = (['rejected', 'accepted'] as const).flatMap((status) =>
    (scene[status]?.split(' ') ?? []).map((id) => [id, status]),
  );
  const findings = findingsIn(post, marked, Object.fromEntries(given));
  const fixes = findings.filter(isFix);
  const live = fixes.filter((fix) => fix.status !== 'rejected');
  const draft = applyEdits(post, live);
  const outcome = await understandFeedback({
    text,
    original: post,
    draft,
    flavour,
    findings,
    conversation,
    model,
    selection: scene.select ? rangeIn(post, scene.select) : undefined,
    isPreview: scene.isPreview,
    // The workers' own jobs, run in this thread.
    tools: styleTools(
      {
        call: async (name: string, ...args: unknown[]) => (({ ...jobs, ...styleJobs }) as any)[name](...args),
      } as any,
      {
        text: draft,
        flavour,
        flavourChosen: false,
        style: NO_HOUSE_STYLE,
        site: { postPath: null, root: null, flavour: null },
      },
    ),
  });
  const idsWith = (status: Status) =>
    findings
      .filter(({ id }) => outcome.statuses[id] === status)
      .map(({ id }) => id.slice(2))
      .join(' ');
  const own = foldEdits(draft, new DraftMap(live), outcome.edits.filter(isFix));
  const standing = fixes.filter(
    (fix) =>
      (outcome.statuses[fix.id] ?? fix.status) !== 'rejected' && !own.some((edit) => collide(edit, fix)),
  );
  return {
    ...outcome,
    rejected: idsWith('rejected'),
    accepted: idsWith('accepted'),
    before: draft,
    draft: applyEdits(post, [...standing, ...own]),
  };
}
