/**
 * Holds the typing that the service does not have yet, as changes of the service's draft. When that draft moves,
 * by a click, a check or another process, the typing is moved over it, so that neither is lost.
 */
import { ChangeSet, Text } from '@codemirror/state';
import { withLineEnd } from '../../src/document/lines.ts';
import { editsWithin } from '../post/differences.ts';

export interface Parcel {
  from: string;
  to: string;
}

export class Typist {
  /** The service's draft as last heard of, with `\n` for every line end. */
  base: Text;
  private draft: string;
  /** On its way, or to be sent again because its answer was lost. */
  private sent: { changes: ChangeSet; parcel: Parcel } | null = null;
  private unsent: ChangeSet;

  constructor(draft: string) {
    this.draft = withLineEnd(draft, '\n');
    this.base = Text.of(this.draft.split('\n'));
    this.unsent = ChangeSet.empty(this.base.length);
  }

  /** What turns `base` into the text on screen. */
  get pending(): ChangeSet {
    return this.sent ? this.sent.changes.compose(this.unsent) : this.unsent;
  }

  get isIdle(): boolean {
    return this.sent === null && this.unsent.empty;
  }

  /** The drafts that the service may hold now, and last the text on screen. */
  get stages(): string[] {
    return [
      this.draft,
      ...(this.sent ? [this.sent.parcel.to] : []),
      this.pending.apply(this.base).toString(),
    ];
  }

  type(changes: ChangeSet): void {
    this.unsent = this.unsent.compose(changes);
  }

  /** The same parcel is given until it has been `answered`. */
  pack(): Parcel {
    if (!this.sent) {
      const changes = this.unsent;
      this.sent = { changes, parcel: { from: this.draft, to: changes.apply(this.base).toString() } };
      this.unsent = ChangeSet.empty(changes.newLength);
    }
    return this.sent.parcel;
  }

  answered(isTaken: boolean): void {
    if (!this.sent) return;
    const { changes, parcel } = this.sent;
    if (isTaken) [this.base, this.draft] = [changes.apply(this.base), parcel.to];
    else this.unsent = changes.compose(this.unsent);
    this.sent = null;
  }

  /** Gives what must change on screen; `null` while a parcel is out, as the draft may or may not hold it. */
  moveTo(draft: string): ChangeSet | null {
    if (this.sent) return null;
    const fresh = withLineEnd(draft, '\n');
    const edits = editsWithin(this.draft, fresh);
    const theirs = ChangeSet.of(
      edits.map(({ start, end, replacement }) => ({ from: start, to: end, insert: replacement })),
      this.base.length,
    );
    const onScreen = theirs.map(this.unsent, true);
    this.unsent = this.unsent.map(theirs);
    [this.base, this.draft] = [theirs.apply(this.base), fresh];
    return onScreen;
  }

  /** Gives what must change on screen. */
  discard(): ChangeSet {
    const back = this.pending.invert(this.base);
    this.sent = null;
    this.unsent = ChangeSet.empty(this.base.length);
    return back;
  }
}
