/** Images and formulas, drawn in place. */
import type { Typesetter } from '../../../src/document/syntax/typeset.ts';
import { desk } from '../../state/desk.ts';
import { pictureAt } from '../../state/pictures.ts';
import { shorten } from '../../words.ts';
import { Drawn, element } from '../drawn.ts';

export function picture(address: string, alt: string): Drawn {
  return new Drawn(`picture ${address.length} ${address.slice(0, 500)} ${alt}`, (view) => {
    const frame = element('span', 'md-picture');
    void pictureAt(address).then((found) => {
      if ('src' in found) {
        const image = Object.assign(new Image(), { src: found.src, alt, title: alt });
        image.addEventListener('load', () => view.requestMeasure());
        frame.append(image);
      } else {
        const name = alt || address.slice(0, 200).replace(/^.*\//, '');
        frame.append(element('span', 'md-absent', element('b', '', found.why), ' ', shorten(name, 120)));
      }
      view.requestMeasure();
    });
    return frame;
  });
}

let loaded: { thread: string | null; typesetter: Promise<Typesetter> } | undefined;

/** One for each post, as the macros that a formula defines hold for the rest. */
function typesetter(): Promise<Typesetter> {
  const { shown, view } = desk();
  if (loaded?.thread !== shown) {
    const loading = import('../../../src/document/syntax/typeset.ts');
    loaded = {
      thread: shown,
      typesetter: loading.then((module) => module.loadTypesetter(view?.original ?? '')),
    };
  }
  return loaded.typesetter;
}

/** One that cannot be typeset stays as it was written. */
export function formula(tex: string, isDisplay: boolean): Drawn {
  return new Drawn(`formula ${isDisplay} ${tex}`, (view) => {
    const frame = element('span', isDisplay ? 'md-math display' : 'md-math', element('code', '', tex.trim()));
    void typesetter().then((loaded) => {
      // KaTeX escapes what it is given, and makes no links unless it is told to trust.
      const mathMl = loaded.mathMl(tex, isDisplay);
      if (mathMl) frame.innerHTML = mathMl;
      view.requestMeasure();
    });
    return frame;
  });
}
