/** All that feedback can do. Plain words, the palette, the selection's menu and a model's calls all lead here. */
import type { Action, Way } from './action.ts';
import { accept } from './actions/accept.ts';
import { addBlock } from './actions/add-block.ts';
import { command } from './actions/command.ts';
import { comment } from './actions/comment.ts';
import { explain } from './actions/explain.ts';
import { format } from './actions/format.ts';
import { insert } from './actions/insert.ts';
import { label } from './actions/label.ts';
import { letStand } from './actions/let-stand.ts';
import { link } from './actions/link.ts';
import { move } from './actions/move.ts';
import { punctuate } from './actions/punctuate.ts';
import { recase } from './actions/recase.ts';
import { reject } from './actions/reject.ts';
import { remove } from './actions/remove.ts';
import { replace } from './actions/replace.ts';
import { respell } from './actions/respell.ts';
import { restructure } from './actions/restructure.ts';
import { restyle } from './actions/restyle.ts';
import { retitle } from './actions/retitle.ts';
import { setValue } from './actions/set-value.ts';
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
  label,
  addBlock,
  move,
  restructure,
  spellNumber,
  setValue,
  replace,
  remove,
  insert,
  letStand,
  comment,
];

export const PATTERNS = patternsOf(ACTIONS);

/** The ways with a title, as the palette, the manual and a model know them. `say` is the first phrase. */
export const ENTRIES: { title: string; say: string; action: Action; way: Way<object> }[] = ACTIONS.flatMap(
  (action) =>
    action.ways
      .filter(({ title }) => title)
      .map((way) => ({ title: way.title, say: way.phrases[0]?.say ?? '', action, way })),
);
