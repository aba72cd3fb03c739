import { shapeOf, type Token } from '../english/tokens.ts';

/** The ids that the network keeps for itself: the empty slot, a sentence's edge, and a name. */
export const [NOTHING, EDGE, NAME] = [0, 1, 2];

/** A word that the network does not know is read as its ending. The first that fits is taken. */
const ENDINGS =
  "'s ness less ous ss us is ions ers ies s ing ed ly ion ment ity ble al ive ic er or ize ate y ".split(' ');

export const RESERVED: string[] = [
  '<nothing>',
  '<edge>',
  '<name>',
  ...ENDINGS.map((ending) => `<-${ending}>`),
];

export function endingId(key: string): number {
  return NAME + 1 + ENDINGS.findIndex((ending) => key.endsWith(ending));
}

export function idOf(ids: ReadonlyMap<string, number>, { key, text }: Pick<Token, 'key' | 'text'>): number {
  return ids.get(key) ?? (shapeOf(text) === 'lower' || key.endsWith("'s") ? endingId(key) : NAME);
}
