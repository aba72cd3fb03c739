import { carryHeadingLinks } from '../document/anchors.ts';
import { Claims, DraftMap, editsBetween } from '../document/edits.ts';
import { type Edit, type Flag, isFix, type Status, type ThreadFinding } from '../document/finding.ts';
import { parsePost } from '../document/parse.ts';
import type { Passage } from '../document/passage.ts';
import { overlapsAny } from './occurrences.ts';
import type { FeedbackInput } from './plan.ts';
import { Outline } from './outline.ts';

/** What one message has done so far. Later clauses see the decisions of earlier ones. */
export class Round {
  readonly input: FeedbackInput;
  readonly outline: Outline;
  readonly edits: Flag[] = [];
  /** The findings that each clause so far spoke of, for "them" and "the rest". */
  readonly named: { findings: ThreadFinding[]; sentence: number; kept: boolean }[] = [];
  private readonly decided = new Map<ThreadFinding, Status>();
  private readonly groups: Map<string | undefined, ThreadFinding[]>;
  private claims: Claims<Edit> | undefined;
  private wordMap: DraftMap<Edit & { fix: ThreadFinding }> | undefined;
  private draftPassages: Promise<Passage[]> | undefined;

  constructor(input: FeedbackInput) {
    const { selection } = input;
    this.input = {
      ...input,
      selection: selection && selection.start < selection.end ? selection : undefined,
    };
    this.outline = new Outline(input.original, input.flavour, this.input.selection);
    this.groups = Map.groupBy(input.findings, (finding) => finding.group);
  }

  /** Maps through the words that each fix changes, not through its whole range. */
  get map(): DraftMap<Edit & { fix: ThreadFinding }> {
    return (this.wordMap ??= new DraftMap(
      this.input.findings
        .filter(isFix)
        .filter((fix) => fix.status !== 'rejected')
        .flatMap((fix) =>
          editsBetween(this.input.original.slice(fix.start, fix.end), fix.replacement).map((edit) => ({
            ...edit,
            start: fix.start + edit.start,
            end: fix.start + edit.end,
            fix,
          })),
        ),
    ));
  }

  passages(): Promise<Passage[]> {
    return (this.draftPassages ??= this.input.passages());
  }

  statusOf(finding: ThreadFinding): Status {
    return this.decided.get(finding) ?? finding.status;
  }

  withLinked(findings: ThreadFinding[]): ThreadFinding[] {
    const groups = new Set(findings.flatMap((finding) => finding.group ?? []));
    return [...new Set([...findings, ...[...groups].flatMap((group) => this.groups.get(group) ?? [])])];
  }

  /** Gives those whose status this changed. */
  decide(findings: ThreadFinding[], status: Status): ThreadFinding[] {
    const changed = this.withLinked(findings).filter((finding) => this.statusOf(finding) !== status);
    for (const finding of changed) this.decided.set(finding, status);
    return changed;
  }

  /** Adds flags that belong together, unless a fix among them collides with an earlier one. */
  add(flags: Flag[]): boolean {
    const claims = (this.claims ??= new Claims());
    const fixes = flags.filter(isFix);
    if (fixes.some((fix) => claims.holder(fix))) return false;
    for (const fix of fixes) claims.claim(fix);
    this.edits.push(...flags);
    return true;
  }

  /** The edits, and those that keep the links to an edited heading whole. */
  async editsWithLinks(): Promise<Flag[]> {
    if (this.edits.length === 0) return [];
    const inHeading = overlapsAny((await this.passages()).filter((passage) => passage.kind === 'heading'));
    if (!this.edits.some(({ start, end }) => inHeading({ start: start - 1, end }))) return this.edits;
    return carryHeadingLinks(parsePost(this.input.draft, this.input.flavour), this.edits);
  }

  get statuses(): Record<string, Status> {
    const changed = [...this.decided].filter(([finding, status]) => finding.status !== status);
    return Object.fromEntries(changed.map(([finding, status]) => [finding.id, status]));
  }

  get changesDraft(): boolean {
    const flips = ([finding, status]: [ThreadFinding, Status]): boolean =>
      isFix(finding) && (finding.status === 'rejected') !== (status === 'rejected');
    return this.edits.length > 0 || [...this.decided].some(flips);
  }
}

/** What came of a clause. One that is not `clear` changed nothing, and its reply says why. */
export interface Done {
  clear: boolean;
  reply: string;
}
