/**
 * Lines a clause up with an action's example phrase. Every word of the clause must be accounted for: as a word of
 * the phrase or its like, as part of an argument, or as an idle word.
 */
import type { Range } from '../../document/finding.ts';
import type { Action, Call, Phrase, Way } from '../action.ts';
import { type Arguments, MISSING, type Read, READERS, type Scene, together } from './arguments.ts';
import { hasBareWords } from './target.ts';
import { keyOf, SENSES } from './thesaurus.ts';
import { CHATTER, IDLE_WORDS, isVocabulary, meantBy, namesATreatment } from './vocabulary.ts';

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

type Rest = Pick<Reading, 'cost' | 'args' | 'typed'> & { isChatty?: boolean };

/** For each word. A word of the phrase is free, so the phrase that explains most wins. */
const COST = { where: 0.1, argument: 0.3, newWord: 0.31, idle: 0.6, chatter: 0.9, edge: 1, unexplained: 3 };
const TOKEN = /-{1,2}>|=>|→|[,:](?= |$)|(?:(?!-{1,2}>|=>|→|[,:](?: |$))\S)+/g;
const HEADS = [...SENSES.keys()].filter((head) => head.includes(' ')).sort((a, b) => b.length - a.length);
const OPENED_BY = Map.groupBy(
  [...SENSES].flatMap(([sense, phrases]) => phrases.map((words) => ({ sense, words }))),
  ({ words }) => words[0],
);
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
            : [{ sense: SENSES.has(sense) ? sense : `=${keyOf(sense.replace(/^=/, ''))}` }];
        });
        return { ...phrase, action, way, parts };
      }),
    ),
  );
}

/** Unquoted words end where the phrase's own begin, so beside chatter they could be cut short. */
function isFirm({ text, other, to, changes }: Partial<Arguments>): boolean {
  return (
    ![text, other, to].some((each) => each && 'marks' in each && each.marks === 'none') &&
    !(changes && hasBareWords(changes))
  );
}

export class Matcher {
  private readonly clause: string;
  private readonly scene: Scene;
  private readonly tokens: { key: string; keys: string[]; start: number; end: number }[];
  private readonly senses = new Map<string, Range[]>();
  private readonly spans = new Map<string, Read | null>();

  constructor(clause: string, scene: Scene) {
    this.clause = clause;
    this.scene = scene;
    this.tokens = [...clause.matchAll(TOKEN)].map(({ 0: word, index }) => ({
      key: keyOf(word),
      keys: [keyOf(word), ...meantBy(word)],
      start: index,
      end: index + word.length,
    }));
    this.spot();
  }

  /** The likeliest first. A `loose` reading may leave words unexplained, and so is only ever offered. */
  readings(patterns: readonly Pattern[], loose = false): Reading[] {
    return patterns
      .filter(({ parts }) => parts.every((part) => 'slot' in part || this.senses.has(part.sense)))
      .flatMap((pattern) => {
        const found = this.align(pattern, loose);
        const read = found && together({ ...pattern.way.given, ...found.args }, this.scene);
        if (
          !found ||
          !read ||
          (found.isChatty && !loose && !isFirm(read.args)) ||
          pattern.way.fits?.(read.args, this.scene) === false
        )
          return [];
        return { ...found, ...read, cost: found.cost + read.cost, action: pattern.action, pattern };
      })
      .sort((a, b) => Math.round(100 * (a.cost - b.cost)));
  }

  /** Notes each word as itself, and each phrase of the thesaurus under its sense. */
  private spot(): void {
    const note = (sense: string, start: number, length: number): void =>
      void this.senses.set(sense, [...(this.senses.get(sense) ?? []), { start, end: start + length }]);
    for (const [at, { keys }] of this.tokens.entries())
      for (const key of keys) {
        note(`=${key}`, at, 1);
        for (const { sense, words } of OPENED_BY.get(key) ?? [])
          if (words.every((word, index) => this.tokens[at + index]?.keys.includes(word)))
            note(sense, at, words.length);
      }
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
    // In "join them up", the object is no word of the request.
    const isScrap =
      this.tokens.some(({ key }) => /^(?:it|them|thi)$/.test(key)) &&
      this.tokens.slice(from, to).every(({ key }) => isVocabulary(key));
    if (isScrap || isIdle.every(Boolean)) return Infinity;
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
    // "Change British to American" means the opposite the other way round.
    const isOrdered = !anyOrder || /^change | instead of /.test(say);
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
            isChatty: rest.isChatty,
            cost: rest.cost + cost,
            args: { ...rest.args, ...args },
            typed: { ...rest.typed, ...typed },
          };
      };
      for (const [index, part] of all.entries()) {
        const bit = 2 ** index;
        if (!(left & bit) || (isOrdered && index < parts.length && left % bit !== 0)) continue;
        if ('sense' in part) {
          for (const { start, end } of this.senses.get(part.sense) ?? [])
            if (start === at) consider(best(end, left - bit), 0);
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
          // In no order, only the end of the clause shows where unquoted new words end.
          const isOpenEnded = anyOrder && fills === 'to' && slot !== 'language' && end < this.tokens.length;
          if (isOpenEnded && !this.textOf(at, end).endsWith('⟧')) continue;
          const rest = best(end, left - bit);
          const read = rest && this.read(slot, at, end);
          if (!read) continue;
          const words =
            (end - at) * COST[fills === 'where' ? fills : fills === 'to' ? 'newWord' : 'argument'];
          const edges = anyOrder && fills === 'text' ? this.edgeCost(at, end) : 0;
          consider(rest, read.cost + words + edges, read.args, { [fills]: this.textOf(at, end) });
        }
      }
      // "Emphasise this with italics" says one thing twice. Two noes would be a yes.
      for (const part of isOrdered ? [] : parts)
        if ('sense' in part && part.sense !== 'no')
          for (const { start, end } of this.senses.get(part.sense) ?? [])
            if (start === at) consider(best(end, left), COST.edge);
      // In "delete just, second paragraph", "just" is the object.
      const isSetOff = isOrdered && at === 1 && this.tokens[2]?.key === ',' && token?.key !== 'please';
      if (token && idle.has(token.key) && !isSetOff) consider(best(at + 1, left), COST.idle);
      else if (token && (loose || CHATTER.has(token.key))) {
        const rest = best(at + 1, left);
        consider(
          rest && { ...rest, isChatty: true },
          CHATTER.has(token.key) ? COST.chatter : COST.unexplained,
        );
      }
      known.set(key, found);
      return found;
    };
    return best(0, 2 ** all.length - 1);
  }
}
