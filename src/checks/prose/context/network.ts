import { readLines, type ReadResource } from '../english/resources.ts';
import { shapeOf, SHAPES, type Token } from '../english/tokens.ts';
import { EDGE, idOf } from './vocabulary.ts';

/** The widths, as in scripts/prose/train.py, which also sets the order of the file's parts. */
const [WORD, STATE, MIXED, SPOTTER, KINDS] = [96, 192, 320, 128, 8];
const VIEW = MIXED + SPOTTER;
/** What the kernel multiplies each kind of value by, to make integers of it. */
const [WORD_UNIT, STATE_UNIT, MIXED_UNIT] = [1024, 8192, 512];
/** Room for the longest sentence and its two edges. */
const MAX_LENGTH = 128;
/** The vocabulary is in order of frequency, and this many words are four fifths of a text. */
const COMMONEST = 1500;

/** Addresses in the kernel's memory. */
interface Matrix {
  scales: number;
  bytes: number;
  rows: number;
  columns: number;
}

interface Direction {
  bias: number;
  input: Matrix;
  loop: Matrix;
  toSlot: Matrix;
  toSpotter: Matrix;
  /** Its state at each place of the sentence, and what the slots and the spotter see of that. */
  states: number;
  views: number;
  hasView: Uint8Array;
  /** What each of the commonest words gives it. */
  givens: number;
  hasGiven: Uint8Array;
}

interface Kernel {
  multiply(
    bytes: number,
    scales: number,
    rows: number,
    columns: number,
    input: number,
    factor: number,
    out: number,
  ): void;
  step(given: number, looped: number, bias: number, size: number, state: number, rounded: number): void;
  mix(left: number, right: number, bias: number, size: number, rounded: number): void;
}

/** Gives the log-probability that a word, by its id, is what stands in a slot. */
export type Slot = (id: number) => number;

/** A small recurrent network that spots slips in a sentence, and guesses what should stand in a slot of it. */
export class Network {
  readonly ids: ReadonlyMap<string, number>;
  private held: readonly Token[] | undefined;
  private readonly kernel: Kernel;
  private readonly floats: Float32Array;
  private readonly shorts: Int16Array;
  private readonly bytes: Int8Array;
  private readonly words: Record<'read' | 'guess' | 'shape' | 'out' | 'spot', Matrix>;
  private readonly directions: [Direction, Direction];
  private readonly at: Record<
    'prior' | 'mixedBias' | 'given' | 'looped' | 'state' | 'blank' | 'rounded',
    number
  >;

  constructor(read: ReadResource) {
    this.ids = new Map(readLines(read, 'vocabulary.txt').map((key, id) => [key, id]));
    const weights = read('prose/network.bin');
    const memory = new WebAssembly.Memory({ initial: Math.ceil(weights.length / 65536) + 120 });
    const module = new WebAssembly.Module(Uint8Array.from(read('prose/kernel.wasm')));
    this.kernel = new WebAssembly.Instance(module, { network: { memory } }).exports as unknown as Kernel;
    this.floats = new Float32Array(memory.buffer);
    this.shorts = new Int16Array(memory.buffer);
    this.bytes = new Int8Array(memory.buffer);
    new Uint8Array(memory.buffer).set(weights);

    let used = 0;
    const floats = (count: number): number => (used += count * 4) - count * 4;
    const matrix = (rows: number, columns: number): Matrix => ({
      scales: floats(rows),
      bytes: floats((rows * columns) / 4),
      rows,
      columns,
    });
    const prior = floats(this.ids.size);
    const [forwardBias, backwardBias, mixedBias] = [floats(3 * STATE), floats(3 * STATE), floats(VIEW)];
    const tables = {
      read: matrix(this.ids.size, WORD),
      guess: matrix(this.ids.size, WORD),
      shape: matrix(4, WORD),
    };
    const layers = (): Pick<Direction, 'input' | 'loop' | 'toSlot' | 'toSpotter'> => {
      const [input, loop, mix] = [matrix(3 * STATE, WORD), matrix(3 * STATE, STATE), matrix(VIEW, STATE)];
      const rest = { scales: mix.scales + MIXED * 4, bytes: mix.bytes + MIXED * STATE, rows: SPOTTER };
      return { input, loop, toSlot: { ...mix, rows: MIXED }, toSpotter: { ...mix, ...rest } };
    };
    const [forward, backward] = [layers(), layers()];
    this.words = { ...tables, out: matrix(WORD, MIXED), spot: matrix(KINDS, SPOTTER) };
    if (used !== weights.length) throw new Error('its language data is damaged');
    const direction = (own: typeof forward, bias: number): Direction => ({
      ...own,
      bias,
      states: floats((MAX_LENGTH * STATE) / 2),
      views: floats(MAX_LENGTH * VIEW),
      hasView: new Uint8Array(MAX_LENGTH),
      givens: floats(COMMONEST * 3 * STATE),
      hasGiven: new Uint8Array(COMMONEST),
    });
    this.directions = [direction(forward, forwardBias), direction(backward, backwardBias)];
    const [given, looped, rounded] = [floats(3 * STATE), floats(3 * STATE), floats(MIXED)];
    this.at = { prior, mixedBias, given, looped, rounded, state: floats(STATE), blank: floats(STATE) };
  }

  idOf(token: Pick<Token, 'key' | 'text'>): number {
    return idOf(this.ids, token);
  }

  /** How common a word is in any slot, as a log-probability. */
  prior(id: number): number {
    return this.floats[this.at.prior / 4 + id] ?? 0;
  }

  /** Takes in a sentence. `spot` and `slot` then speak of this one, until the next is read. */
  read(sentence: readonly Token[]): void {
    if (sentence === this.held) return;
    this.held = sentence;
    const ids = sentence.map((token) => this.idOf(token));
    const shapes = sentence.map(({ kind, text }) => (kind === 'word' ? SHAPES.indexOf(shapeOf(text)) : 0));
    const { looped, state, blank } = this.at;
    this.directions.forEach((direction, backwards) => {
      this.floats.fill(0, state / 4, state / 4 + STATE);
      direction.hasView.fill(0);
      for (let count = 0, last = blank; count <= ids.length; count++) {
        const index = backwards ? ids.length - count : count - 1;
        const place = backwards ? index : count;
        const given = this.given(direction, ids[index] ?? EDGE, shapes[index] ?? 0);
        this.multiply(direction.loop, last, STATE_UNIT, looped);
        last = direction.states + place * STATE * 2;
        this.kernel.step(given, looped, direction.bias, STATE * 4, state, last);
        this.multiply(direction.toSpotter, last, STATE_UNIT, direction.views + (place * VIEW + MIXED) * 4);
      }
    });
  }

  /** The slot that the tokens from `start` up to `end` fill. Where the two are equal, it is a gap. */
  slot(start: number, end: number): Slot {
    const [forward, backward] = this.directions;
    const { mixedBias, rounded, given } = this.at;
    this.kernel.mix(this.view(forward, start), this.view(backward, end), mixedBias, MIXED * 4, rounded);
    this.multiply(this.words.out, rounded, MIXED_UNIT, given);
    const { bytes, floats } = this;
    const vector = floats.slice(given / 4, given / 4 + WORD);
    const { guess } = this.words;
    return (id) => {
      const row = guess.bytes + id * WORD;
      let sum = 0;
      for (let at = 0; at < WORD; at++) sum += (vector[at] ?? 0) * (bytes[row + at] ?? 0);
      return sum * (floats[guess.scales / 4 + id] ?? 0) + this.prior(id);
    };
  }

  /** For a token, the log-odds of each kind of slip against there being none, in the order of the context rules. */
  spot(index: number): number[] {
    const [forward, backward] = this.directions;
    const { mixedBias, rounded, given } = this.at;
    const [before, after] = [forward.views + (index + 1) * VIEW * 4, backward.views + index * VIEW * 4];
    this.kernel.mix(before + MIXED * 4, after + MIXED * 4, mixedBias + MIXED * 4, SPOTTER * 4, rounded);
    this.multiply(this.words.spot, rounded, MIXED_UNIT, given);
    const score = (kind: number): number => this.floats[given / 4 + kind] ?? 0;
    const none = score(0);
    return [score(1) - none, score(2) - none, score(3) - none, score(4) - none];
  }

  /** Few slots are ever asked about, so their part of a view is made only then. */
  private view({ toSlot, states, views, hasView }: Direction, place: number): number {
    const view = views + place * VIEW * 4;
    if (!hasView[place]) this.multiply(toSlot, states + place * STATE * 2, STATE_UNIT, view);
    hasView[place] = 1;
    return view;
  }

  private given({ input, givens, hasGiven }: Direction, id: number, shapeId: number): number {
    const isKept = id < COMMONEST && shapeId === 0;
    const given = isKept ? givens + id * 3 * STATE * 4 : this.at.given;
    if (isKept && hasGiven[id]) return given;
    this.embed(id, shapeId);
    this.multiply(input, this.at.rounded, WORD_UNIT, given);
    if (isKept) hasGiven[id] = 1;
    return given;
  }

  private embed(id: number, shapeId: number): void {
    const { bytes, floats, shorts } = this;
    const { read, shape } = this.words;
    const scale = (floats[read.scales / 4 + id] ?? 0) * WORD_UNIT;
    const shapeScale = (floats[shape.scales / 4 + shapeId] ?? 0) * WORD_UNIT;
    const [row, shapeRow, to] = [read.bytes + id * WORD, shape.bytes + shapeId * WORD, this.at.rounded / 2];
    for (let at = 0; at < WORD; at++) {
      shorts[to + at] = (bytes[row + at] ?? 0) * scale + (bytes[shapeRow + at] ?? 0) * shapeScale;
    }
  }

  private multiply({ bytes, scales, rows, columns }: Matrix, input: number, unit: number, out: number): void {
    this.kernel.multiply(bytes, scales, rows, columns, input, 1 / unit, out);
  }
}
