/**
 * Many authors break their paragraphs at a fixed width. Wrapped again to the window, those would read as long
 * and short lines by turns, so such a break is shown as the space that a reader of the page will see.
 */
import { syntaxTree } from '@codemirror/language';
import { type EditorState, type Range, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { markupField } from './markup.ts';
import { firstIndex } from './tracked-map.ts';

/** A shorter line was probably ended on purpose. */
const SHORTEST_WRAPPED = 40;

class Space extends WidgetType {
  override eq(): boolean {
    return true;
  }

  override toDOM(): HTMLElement {
    const element = document.createElement('span');
    element.textContent = ' ';
    return element;
  }
}

const joint = Decoration.replace({ widget: new Space() });
const CONTAINERS = new Set(['Document', 'BulletList', 'OrderedList', 'ListItem']);

function jointsOf(state: EditorState): DecorationSet {
  const { text, pieces, places } = state.field(markupField);
  const joints: Range<Decoration>[] = [];

  /** A break that a finding changes or is about stays in sight. */
  function isUnderReview(from: number, to: number): boolean {
    const piece = pieces[firstIndex(pieces, (each) => each.to > from)];
    const place = places[firstIndex(places, (each) => each.from > to) - 1];
    return (
      piece?.kind !== 'same' || piece.to < to || (place !== undefined && place.from >= from && place.to <= to)
    );
  }

  syntaxTree(state).iterate({
    enter({ name, from, to }) {
      if (name !== 'Paragraph') return CONTAINERS.has(name);
      if (text.indexOf('\n', from) >= to) return false;
      const lines = text.slice(from, to).split('\n');
      let at = from - 1;
      for (const [index, line] of lines.entries()) {
        at += line.length + 1;
        // The next line must go on with words, and not start a table row, a tag or the like.
        const indent = /^[ \t]*(?=[^\s|<>{}!:$#@*+-]|[*]+[^\s*])/.exec(lines[index + 1] ?? '')?.[0].length;
        if (indent === undefined || line.length < SHORTEST_WRAPPED || / {2}$|[\\|}>]$/.test(line.slice(-2)))
          continue;
        if (!isUnderReview(at, at + 1 + indent)) joints.push(joint.range(at, at + 1 + indent));
      }
      return false;
    },
  });
  return Decoration.set(joints);
}

export const wrappedLines = StateField.define<DecorationSet>({
  create: jointsOf,
  update(joints, { state, startState }) {
    const same =
      syntaxTree(state) === syntaxTree(startState) &&
      state.field(markupField) === startState.field(markupField);
    return same ? joints : jointsOf(state);
  },
  provide: (field) => EditorView.decorations.from(field),
});
