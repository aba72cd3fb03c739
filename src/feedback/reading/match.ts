/**
 * Lines a clause up with an action's example phrase. Every word of the clause must be accounted for: as a word of
 * the phrase or its like, as part of an argument, or as an idle word.
 */
import type { Action, Call, Phrase, Way } from '../action.ts';
import { type Arguments, MISSING, type Read, READERS, type Scene, together } from './arguments.ts';
import { IDLE_WORDS, keyOf, meantBy, namesATreatment, SENSES } from './thesaurus.ts';

/** A slot, and the argument that it fills. */
type Slot = { slot: string; fills: string };
type Part = Slot | { sense: string };

export interface Pattern extends Phrase {
  action: Action;
  way: Way<object>;
  parts: Part[];
}

export interface Reading extends Call {
  pattern: Pattern;
  /** Lower is likelier. From `MISSING` up, it speaks of something that the post does not have. */
  cost: number;
  /** What was typed for each argument. */
  typed: Partial<Record<string, string>>;
}

type Rest = Pick<Reading, 'cost' | 'args' | 'typed'>;

/** For each word. A word of the phrase is free, so the phrase that explains most wins. */
const COST = { where: 0.1, argument: 0.3, newWord: 0.31, idle: 0.6, edge: 1, unexplained: 3 };
const TOKEN = /-{1,2}>|=>|→|[,:](?= |$)|(?:(?!-{1,2}>|=>|→|[,:](?: |$))\S)+/g;
const HEADS = [...SENSES.keys()].filter((head) => head.includes(' ')).sort((a, b) => b.length - a.length);
const KNOWN = new Set([...[...SENSES.values()].flat(2), ...IDLE_WORDS.anyOrder]);
const PART = new RegExp(`\\{(\\w+)\\}|(?:${HEADS.join('|')})(?= |,|:|$)|[^\\s,:]+|:`, 'g');

export function patternsOf(actions: readonly Action[]): Pattern[] {
  return actions.flatMap((action) =>
    action.ways.flatMap((way) =>
      way.phrases.map((phrase) => {
        const idle = phrase.anyOrder ? IDLE_WORDS.anyOrder : IDLE_WORDS.ordered;
        const parts = [...phrase.say.matchAll(PART)].flatMap(([sense, slot]): Part[] => {
          if (slot) return [{ slot, fills: READERS.get(slot)?.fills ?? slot }];
          return sense !== ':' && idle.has(keyOf(sense)) && (phrase.anyOrder || !SENSES.has(sense))
            ? []
            : [{ sense }];
        });
        return { ...phrase, action, way, parts };
      }),
    ),
  );
}

export class Matcher {
  private readonly clause: string;
  private readonly scene: Scene;
  private readonly tokens: { key: string; meant?: string; start: number; end: number }[];
  private readonly senses = new Map<string, number[][]>();
  private readonly spans = new Map<string, Read | null>();

  constructor(clause: string, scene: Scene) {
    this.clause = clause;
    this.scene = scene;
    this.tokens = [...clause.matchAll(TOKEN)].map(({ 0: word, index }) => ({
      key: keyOf(word),
      meant: KNOWN.has(keyOf(word)) ? undefined : meantBy(keyOf(word)),
      start: index,
      end: index + word.length,
    }));
  }

  /** The likeliest first. A `loose` reading may leave words unexplained, and so is only ever offered. */
  readings(patterns: readonly Pattern[], loose = false): Reading[] {
    return patterns
      .filter(({ parts }) =>
        parts.every((part) => 'slot' in part || this.endsOf(part.sense).some((ends) => ends.length > 0)),
      )
      .flatMap((pattern) => {
        const found = this.align(pattern, loose);
        const read = found && together({ ...pattern.way.given, ...found.args }, this.scene);
        if (!found || !read || pattern.way.fits?.(read.args, this.scene) === false) return [];
        return { ...found, ...read, cost: found.cost + read.cost, action: pattern.action, pattern };
      })
      .sort((a, b) => Math.round(100 * (a.cost - b.cost)));
  }

  /** For each token, where the phrases of that sense which start there end. */
  private endsOf(sense: string): number[][] {
    let ends = this.senses.get(sense);
    if (!ends) {
      const phrases = SENSES.get(sense) ?? [[keyOf(sense.replace(/^=/, ''))]];
      const has = (key: string, at: number): boolean =>
        this.tokens[at]?.key === key || this.tokens[at]?.meant === key;
      ends = this.tokens.map((_, at) =>
        phrases
          .filter((keys) => keys.every((key, index) => has(key, at + index)))
          .map(({ length }) => at + length),
      );
      this.senses.set(sense, ends);
    }
    return ends;
  }

  private textOf(from: number, to: number): string {
    return from === to ? '' : this.clause.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end);
  }

  private read(slot: string, from: number, to: number): Read | null {
    const key = `${slot} ${from} ${to}`;
    // "Change it to bold" names a treatment, but what follows "with" is always the new word.
    const isWord =
      slot === 'new' &&
      to === from + 1 &&
      this.tokens[from - 1]?.key === 'with' &&
      namesATreatment(this.textOf(from, to));
    const text = (isWord ? 'the word ' : '') + this.textOf(from, to);
    if (!this.spans.has(key))
      this.spans.set(
        key,
        /^[,:] |[,:]$/.test(text) ? null : (READERS.get(slot)?.read(text, this.scene) ?? null),
      );
    return this.spans.get(key) ?? null;
  }

  /** In "Pandas is lowercase" the post may well have "Pandas is", and in "make bold" it may have "make". */
  private edgeCost(from: number, to: number): number {
    const isIdle = this.tokens.slice(from, to).map(({ key }) => IDLE_WORDS.anyOrder.has(key));
    const isObject = from === 1 && to === this.tokens.length;
    if (isObject || from === to || /^(?:it|this|that|these|them)\b/i.test(this.textOf(from, to))) return 0;
    if (isIdle.every(Boolean)) return Infinity;
    return COST.edge * (Number(isIdle[0] && this.tokens[from]?.key !== 'the') + Number(isIdle.at(-1)));
  }

  /** The "a" of "a better word" or "an example" is no idle word: it shows that the words describe. */
  private isCutOff({ slot, fills }: Slot, at: number, say: string): boolean {
    const before = this.tokens[at - 1]?.key ?? '';
    if (fills === 'to')
      return (
        slot !== 'quoted' &&
        !say.includes(`=${before} {${slot}}`) &&
        /\w/.test(before) &&
        IDLE_WORDS.ordered.has(before)
      );
    return ['text', 'other', 'changes'].includes(fills) && /^(?:an?|any|the)$/.test(before);
  }

  private align({ parts, anyOrder, action, say }: Pattern, loose: boolean): Rest | null {
    // "British, not American" and "change British to American" mean the opposite the other way round.
    const isOrdered = !anyOrder || /, not |^change /.test(say);
    const isNegative = parts.some((part) => 'sense' in part && part.sense === 'no');
    const idle = IDLE_WORDS[anyOrder ? (isNegative ? 'negative' : 'anyOrder') : 'ordered'];
    const all: Part[] = action.placed ? [...parts, { slot: 'where', fills: 'where' }] : parts;
    const required = 2 ** parts.length - 1;
    const known = new Map<number, Rest | null>();

    /** The cheapest way to match the tokens from `at` with the parts whose bits are in `left`. */
    const best = (at: number, left: number): Rest | null => {
      const key = at * 2 ** all.length + left;
      if (known.has(key)) return known.get(key) ?? null;
      const token = this.tokens[at];
      let found: Rest | null = !token && (left & required) === 0 ? { cost: 0, args: {}, typed: {} } : null;
      const consider = (
        rest: Rest | null,
        cost: number,
        args?: Partial<Arguments>,
        typed?: Rest['typed'],
      ): void => {
        if (rest && rest.cost + cost < (found?.cost ?? (loose ? MISSING : Infinity)))
          found = {
            cost: rest.cost + cost,
            args: { ...rest.args, ...args },
            typed: { ...rest.typed, ...typed },
          };
      };
      for (const [index, part] of all.entries()) {
        const bit = 2 ** index;
        if (!(left & bit) || (isOrdered && index < parts.length && left % bit !== 0)) continue;
        if ('sense' in part) {
          for (const end of this.endsOf(part.sense)[at] ?? []) consider(best(end, left - bit), 0);
          continue;
        }
        const { slot, fills } = part;
        // In "should be in code font", no place comes between the verb and new words.
        const next = parts.find((_, other) => left & (2 ** other));
        if (
          this.isCutOff(part, at, say) ||
          (slot === 'where' && at > 0 && next && 'slot' in next && next.slot === 'new')
        )
          continue;
        for (let end = at; end <= this.tokens.length; end++) {
          const rest = best(end, left - bit);
          const read = rest && this.read(slot, at, end);
          if (!read) continue;
          const words = (end - at) * COST[fills === 'where' ? fills : fills === 'to' ? 'newWord' : 'argument'];
          const edges = anyOrder && fills === 'text' ? this.edgeCost(at, end) : 0;
          consider(rest, read.cost + words + edges, read.args, { [fills]: this.textOf(at, end) });
        }
      }
      if (token && (loose || idle.has(token.key)))
        consider(best(at + 1, left), idle.has(token.key) ? COST.idle : COST.unexplained);
      known.set(key, found);
      return found;
    };
    return best(0, 2 ** all.length - 1);
  }
}
