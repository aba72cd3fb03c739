const KEYS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm', 'aeaiouie', 'scz'];

export function one<T>(random: () => number, list: readonly T[]): T | undefined {
  return list[Math.floor(random() * list.length)];
}

/** The word with a slip of the fingers in it. */
export function typo(key: string, random: () => number): string {
  const at = 1 + Math.floor(random() * (key.length - 1));
  const [head, letter, rest] = [key.slice(0, at), key.charAt(at), key.slice(at + 1)];
  const row =
    one(
      random,
      KEYS.filter((keys) => keys.includes(letter)),
    ) ?? '';
  const beside = row.charAt(row.indexOf(letter) + (random() < 0.5 ? 1 : -1));
  const swapped = head + rest.charAt(0) + letter + rest.slice(1);
  const typos = [
    head + rest,
    head + rest,
    swapped,
    head + beside + rest,
    head + letter + letter + rest,
    head + letter + beside + rest,
  ];
  return one(random, typos) ?? key;
}
