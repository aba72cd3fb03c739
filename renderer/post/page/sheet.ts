/** What one block of the post is drawn on, and the rule for what may fold away. */
import type { EditorState, Range } from '@codemirror/state';
import { Decoration, type WidgetType } from '@codemirror/view';
import { trackingField } from '../review-fields.ts';
import type { Change, Span } from '../tracking.ts';

const HIDDEN = Decoration.replace({});

export type Fold = Span & { widget?: WidgetType };

export class Sheet {
  readonly state: EditorState;
  readonly inner: Range<Decoration>[] = [];
  /** Marks that must hold whole changes: the cells of a table. */
  readonly outer: Range<Decoration>[] = [];
  private readonly cursor: Span | null;
  private changes: Change[] = [];
  private marks: Span[] = [];

  constructor(state: EditorState, cursor: Span | null) {
    this.state = state;
    this.cursor = cursor;
  }

  turnTo(block: Span): void {
    const { changes, marks } = this.state.field(trackingField);
    const isNear = ({ from, to }: Span): boolean => from <= block.to && to >= block.from;
    this.changes = changes.filter(isNear);
    this.marks = marks.filter((mark) => isNear(mark) && (mark.look === 'query' || mark.look === 'comment'));
  }

  text({ from, to }: Span): string {
    return this.state.sliceDoc(from, to);
  }

  hasCursor({ from, to }: Span): boolean {
    return this.cursor !== null && this.cursor.from >= from && this.cursor.to <= to;
  }

  isChanged({ from, to }: Span): boolean {
    return this.changes.some((change) => change.from < to && change.to > from);
  }

  deletesAt(position: number): boolean {
    return this.changes.some(({ from, other }) => from === position && other !== '');
  }

  /** Whether a query or a comment is about this part of `whole`, and not about all of it or about more. */
  isMarked(part: Span, whole: Span = part): boolean {
    return this.marks.some(({ from, to }) => {
      const isWithin = from >= whole.from && to <= whole.to && to - from < whole.to - whole.from;
      return isWithin && from < part.to && to > part.from;
    });
  }

  /** Nothing under review is ever out of sight, and neither is the markup that the cursor is in. */
  mayFold(whole: Span, parts: readonly Span[]): boolean {
    return (
      !this.hasCursor(whole) && !parts.some((part) => this.isChanged(part) || this.isMarked(part, whole))
    );
  }

  /** Folds all the parts of some markup, or none. */
  fold(whole: Span, ...parts: Fold[]): boolean {
    if (!this.mayFold(whole, parts)) return false;
    for (const part of parts) this.replace(part);
    return true;
  }

  replace({ from, to, widget }: Fold): void {
    if (from < to) this.inner.push((widget ? Decoration.replace({ widget }) : HIDDEN).range(from, to));
  }

  add(at: number, widget: WidgetType): void {
    this.inner.push(Decoration.widget({ widget, side: 1 }).range(at));
  }

  style({ from, to }: Span, className: string, attributes?: Record<string, string>): void {
    if (from < to) this.inner.push(Decoration.mark({ class: className, attributes }).range(from, to));
  }

  line(at: number, className: string, style?: string): void {
    const attributes = style === undefined ? undefined : { style };
    this.inner.push(Decoration.line({ class: className, attributes }).range(this.state.doc.lineAt(at).from));
  }
}

/** A node's own properties are getters, which spreading would drop. */
export function spanOf({ from, to }: Span, widget?: WidgetType): Fold {
  return { from, to, widget };
}
