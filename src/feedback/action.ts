import type { Done, Round } from './doing/round.ts';
import type { Arguments, Scene } from './reading/arguments.ts';

/** A small post, and what each of a way's phrases must do to it. */
export interface Example {
  post: string;
  /** A fix that the draft holds: the author's words, and Stet's. */
  fix?: [string, string];
  isRejected?: boolean;
  /** The draft afterwards. */
  gives?: string;
  /** Words of the reply. */
  says?: string;
}

export interface Phrase {
  /** Each `{slot}` takes an argument. Each other word stands for its line of the thesaurus, and `=word` for itself. */
  say: string;
  /** The same with `{slot:words}` where the example's words for a slot change. */
  written: string;
  /** The words may come in any order, among others such as "make" and "should be". */
  anyOrder: boolean;
}

/** One thing that an action can be asked to do, and the phrases that ask for it. The first is the one that is shown. */
export interface Way<Given> {
  /** Its name in the palette and the manual. A way with none adds phrases to another. */
  title: string;
  given: Given;
  example: Example;
  phrases: Phrase[];
  /** Whether these arguments, taken together, are what such a phrase can mean. */
  fits?(args: Partial<Arguments>, scene: Scene): boolean;
}

export interface Action<Given = object, Takes extends keyof Arguments = never> {
  /** `decision`s settle findings, `edit`s change the draft, and `command`s move the review on. */
  kind: 'decision' | 'edit' | 'comment' | 'command';
  /** A phrase may also say where, as in "in the intro". */
  placed?: boolean;
  /** A model may call its titled ways. Such an action can neither add words nor take any away. */
  forModel?: boolean;
  ways: Way<Given>[];
  /** Throws `NotFound`, before it changes anything. */
  run(round: Round, args: Given & Pick<Arguments, Takes> & Partial<Arguments>): Done | Promise<Done>;
}

/** An action with its arguments, as read from a clause. */
export interface Call {
  action: Action;
  args: Partial<Arguments>;
}

function phrasesIn(line: string): Phrase[] {
  const anyOrder = line.startsWith('~ ');
  const each = line.slice(anyOrder ? 2 : 0).split(' | ');
  return each.map((written) => ({ say: written.replace(/(?<=\{\w+):[^}]*/g, ''), written, anyOrder }));
}

/**
 * A tag for a way's phrases, apart by "|" or a line end. Those on a line that opens with "~" take any order.
 * A pair for an example is the post before and after.
 */
export function way<const Given>(
  title: string,
  given: Given,
  shown: Example | [string, string],
  fits?: Way<Given>['fits'],
): (strings: TemplateStringsArray, ...parts: string[]) => Way<Given> {
  const example = Array.isArray(shown) ? { post: shown[0], gives: shown[1] } : shown;
  return (...template) => {
    const lines = String.raw(...template).trim();
    return { title, given, example, fits, phrases: lines.split(/\s*\n\s*/).flatMap(phrasesIn) };
  };
}
