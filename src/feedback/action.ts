import type { Done, Round } from './doing/round.ts';
import type { Arguments, Slot } from './reading/arguments.ts';

/** What to put in a way's slots, a small post, and what any of the way's phrases must then do to it. */
export interface Example extends Partial<Record<Slot, string>> {
  post: string;
  /** A fix that the draft holds: the author's words, and Stet's. */
  fix?: [string, string];
  isRejected?: boolean;
  /** The draft afterwards. */
  gives?: string;
  /** Words of the reply. */
  says?: string;
}

/** One thing that an action can be asked to do, and the phrases that ask for it. */
export interface Way<Given> {
  /** Its name in the palette and the manual. A way without one adds phrases to another. */
  title?: string;
  /**
   * Phrases, apart by "|" or a line end. Each `{slot}` takes an argument, and each other word stands for its
   * line of the thesaurus. The first is the one that is shown.
   */
  say: string;
  given: Given;
  /** The words may come in any order, among others such as "make" and "should be". */
  anyOrder?: boolean;
  /** Whether these arguments are what such a phrase can mean. */
  fits?(args: Partial<Arguments>): boolean;
  example: Example;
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

export function phrasesOf(say: string): string[] {
  return say.trim().split(/\s*[|\n]\s*/);
}
