import { touchesStandIn } from '../../../document/prose/to-source.ts';
import type { Found, PostRule } from '../rule.ts';

const patterns = new WeakMap<object, RegExp>();

/** Longer terms come first, so that they win over a term within them. */
function patternOf(terms: Record<string, string>): RegExp {
  let pattern = patterns.get(terms);
  if (!pattern) {
    const escaped = [...new Set(Object.entries(terms).flat())]
      .sort((a, b) => b.length - a.length)
      .map((term) => term.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/['’]/g, "['’]"));
    pattern = new RegExp(
      `(?<![\\p{L}\\p{N}_./@#])(?:${escaped.join('|')})(?![\\p{L}\\p{M}\\p{N}_]|[./]\\w)`,
      'giu',
    );
    patterns.set(terms, pattern);
  }
  return pattern;
}

export const preferredTerm: PostRule = {
  id: 'style/preferred-term',
  summary: 'A term that the house style replaces with another. It does nothing until `terms` lists some.',
  examples: [{ post: 'Add the host to the whitelist.' }],
  check(passage, _, { style }) {
    const terms = Object.entries(style.terms);
    if (terms.length === 0) return [];
    const fold = (term: string): string => term.toLowerCase().replaceAll('’', "'");
    return [...passage.text.matchAll(patternOf(style.terms))].flatMap(
      ({ 0: written, index: start }): Found[] => {
        const [avoided, preferred] = terms.find(([term]) => fold(term) === fold(written)) ?? [];
        const range = { start, end: start + written.length };
        if (!avoided || !preferred || written === preferred || touchesStandIn(passage, range)) return [];
        const keepsCapital = /^\p{Lu}/u.test(written) && !/\p{Lu}/u.test(avoided + preferred);
        const choice = keepsCapital ? preferred.charAt(0).toUpperCase() + preferred.slice(1) : preferred;
        return [
          { ...range, message: `The house style prefers “${preferred}”.`, choices: [choice], sure: true },
        ];
      },
    );
  },
};
