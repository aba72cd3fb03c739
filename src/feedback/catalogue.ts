/** All that feedback can do. Plain words, the palette, the selection's menu and a model's calls all lead here. */
import { type Action, phrasesOf, type Way } from './action.ts';
import { accept } from './actions/accept.ts';
import { command } from './actions/command.ts';
import { comment } from './actions/comment.ts';
import { describeImage } from './actions/describe-image.ts';
import { explain } from './actions/explain.ts';
import { format } from './actions/format.ts';
import { insert } from './actions/insert.ts';
import { link } from './actions/link.ts';
import { punctuate } from './actions/punctuate.ts';
import { recase } from './actions/recase.ts';
import { reject } from './actions/reject.ts';
import { remove } from './actions/remove.ts';
import { replace } from './actions/replace.ts';
import { respell } from './actions/respell.ts';
import { restructure } from './actions/restructure.ts';
import { restyle } from './actions/restyle.ts';
import { retitle } from './actions/retitle.ts';
import { spellNumber } from './actions/spell-number.ts';
import { patternsOf } from './reading/match.ts';

/** Of two readings that fit as well, the earlier action's is taken. */
export const ACTIONS: Action[] = [
  command,
  explain,
  reject,
  accept,
  restyle,
  punctuate,
  recase,
  respell,
  format,
  link,
  retitle,
  describeImage,
  restructure,
  spellNumber,
  replace,
  remove,
  insert,
  comment,
];

export const PATTERNS = patternsOf(ACTIONS);

/** A way with a title, as the palette, the manual and a model know it. */
export interface Entry {
  title: string;
  /** Its first phrase, with `{slots}`. */
  say: string;
  action: Action;
  way: Way<object>;
}

export const ENTRIES: Entry[] = ACTIONS.flatMap((action) =>
  action.ways.flatMap((way) =>
    way.title ? { title: way.title, say: phrasesOf(way.say)[0] ?? '', action, way } : [],
  ),
);
