/** Where log-odds turn a proposal into something that an editor sees. Above these, the average is far better. */
export const ODDS = {
  /** Too long for a query, but worth the close read's time. */
  hunch: -3.5,
  /** The same for a spelling, where the masked model has far more to add. */
  doubt: -7,
  query: 0,
  fix: 3,
  /** A typo or a missing verb costs more than a comma, so it is worth a query at odds that are this much longer. */
  glaring: 1.7,
  /** A fix must also be this far ahead of the next way to mend the same words. */
  lead: 1.5,
};

export function chance(odds: number): number {
  return 1 / (1 + Math.exp(-odds));
}
