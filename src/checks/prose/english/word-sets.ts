export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Reads `a>b, c>d e` as pairs. */
export function pairs(list: string): [string, string][] {
  return list.split(',').flatMap((entry): [string, string][] => {
    const [from, to] = entry.trim().split('>');
    return from && to ? [[from, to]] : [];
  });
}

/** The words that hold a sentence together. Nobody coins a new word out of these. */
export const SMALL_WORDS = wordSet(`
  a an the this that these those some any each every no my your our their its his her
  i you he she it we they me us them who which what there
  of to in on at by for from with into about as than and or but if so not when while because
  am is are was were be been being have has had do does did can could will would should may might must
  also very just more most`);

/** Writes a word as another is written: with its capital, and with curly apostrophes where the text has them. */
export function writtenLike(word: string, model: string, text = model): string {
  let written = word.replace(/^i(?='|$)/, 'I');
  if (/^\p{Lu}{2,}$/u.test(model)) written = written.toUpperCase();
  else if (/^\p{Lu}/u.test(model)) written = written.charAt(0).toUpperCase() + written.slice(1);
  return written.includes("'") && text.includes('’') ? written.replaceAll("'", '’') : written;
}

/** Gives each word the cost of its row. */
export function costs(rows: [cost: number, words: string][]): ReadonlyMap<string, number> {
  return new Map(
    rows.flatMap(([cost, words]) => Array.from(wordSet(words), (word) => [word, cost] as const)),
  );
}
