import { carryHeadingLinks } from '../../document/anchors.ts';
import { unitOf } from '../../document/cards.ts';
import { Claims, DraftMap, editsBetween } from '../../document/edits.ts';
import {
  type Edit,
  type Flag,
  isFix,
  type Range,
  type Status,
  type ThreadFinding,
} from '../../document/finding.ts';
import type { StyleChange } from '../../document/house-style.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';
import type { Command, FeedbackInput, Plan } from '../plan.ts';
import { overlapsAny } from './occurrences.ts';
import { Outline } from './outline.ts';
import { pastOf } from './wording.ts';

/** What one message has done so far. Later clauses see the decisions of earlier ones. */
export class Round {
  readonly input: FeedbackInput;
  readonly original: Outline;
  readonly draft: Outline;
  readonly edits: Flag[] = [];
  readonly comments: Plan['comments'] = [];
  readonly commands = new Set<Command>();
  /** The clause that is being carried out, and the sentence of the message that it is in. */
  clause = '';
  sentence = 0;
  isForBlog = false;
  /** The findings that each clause so far spoke of, for "them" and "the rest". */
  readonly named: { findings: ThreadFinding[]; sentence: number; kept: boolean }[] = [];
  private readonly decided = new Map<ThreadFinding, Status>();
  private readonly groups: Map<string, ThreadFinding[]>;
  private claims: Claims<Edit> | undefined;
  private wordMap: DraftMap<Edit & { fix: ThreadFinding }> | undefined;
  private starts: number[] | undefined;
  private headings: string[] | undefined;

  constructor(input: FeedbackInput) {
    const { selection } = input;
    this.input = {
      ...input,
      selection: selection && selection.start < selection.end ? selection : undefined,
    };
    const numbered = { text: input.original, selection: this.input.selection };
    this.original = new Outline(input.original, input.flavour, { ...numbered, here: (range) => range });
    this.draft = new Outline(input.draft, input.flavour, {
      ...numbered,
      here: (range) => this.map.toDraft(range),
    });
    this.groups = Map.groupBy(input.findings, unitOf);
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

  /** The words of the post's headings. */
  get titles(): string[] {
    return (this.headings ??= [this.draft, this.original].flatMap((each) =>
      each.parts('heading').flatMap(({ title }) => title || []),
    ));
  }

  /** The line of the original, as on the cards, for a place in the draft. */
  lineOf({ start }: Pick<Range, 'start'>): number {
    this.starts ??= lineStarts(this.input.original);
    return positionAt(this.starts, this.map.toOriginal({ start, end: start }).start).line;
  }

  /** A reply tells what was done, and a preview what would be. */
  did(verb: string): string {
    return this.input.isPreview ? verb : pastOf(verb);
  }

  statusOf(finding: ThreadFinding): Status {
    return this.decided.get(finding) ?? finding.status;
  }

  withLinked(findings: ThreadFinding[]): ThreadFinding[] {
    return [...new Set(findings.map(unitOf))].flatMap((unit) => this.groups.get(unit) ?? []);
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
    if (fixes.some((fix) => claims.holder(fix) || (fix.source === 'you' && !this.fitsJson(fix))))
      return false;
    for (const fix of fixes) claims.claim(fix);
    this.edits.push(...flags);
    return true;
  }

  /** In a notebook an edit must stay within one line of a cell, and need no escape. */
  private fitsJson({ start, end, replacement }: Edit): boolean {
    if (!this.draft.cells) return true;
    const isInCell = overlapsAny([...this.draft.passages, ...this.draft.parts('block')]);
    return (
      isInCell({ start: start - Number(start === end), end }) &&
      !/["\\\p{Cc}]/u.test(
        this.input.draft.slice(start - 1, start).replace('"', '') +
          this.input.draft.slice(start, end) +
          replacement,
      )
    );
  }

  /** The edits, and those that keep the links to an edited heading whole. */
  editsWithLinks(): Flag[] {
    return this.edits.length === 0 || this.draft.cells
      ? this.edits
      : carryHeadingLinks(this.draft.post, this.edits);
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
  /** Only the reviewer can settle it, so it is nothing to pass on to the author. */
  asks?: boolean;
  /** The same wish as a setting, should the reviewer want it for the whole blog. */
  setting?: StyleChange;
}
