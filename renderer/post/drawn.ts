import { type EditorView, WidgetType } from '@codemirror/view';

/** A widget that is drawn anew only when its key changes. A click on it puts the cursor beside it. */
export class Drawn extends WidgetType {
  private readonly key: string;
  private readonly draw: (view: EditorView) => HTMLElement;

  constructor(key: string, draw: (view: EditorView) => HTMLElement) {
    super();
    this.key = key;
    this.draw = draw;
  }

  override eq(other: Drawn): boolean {
    return other.key === this.key;
  }

  override toDOM(view: EditorView): HTMLElement {
    return this.draw(view);
  }

  override ignoreEvent({ target }: Event): boolean {
    return target instanceof Element && target.closest('button') !== null;
  }
}

export function element(tag: string, className: string, ...content: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

/** A widget that is only some words. */
export function label(className: string, text: string): Drawn {
  return new Drawn(`${className} ${text}`, () => element('span', className, text));
}
