/** What turns a British spelling into an American one. */
const CHANGES =
  'our>or is>iz ys>yz tre>ter bre>ber tred>tered tring>tering ll>l l>ll ence>ense ae>e oe>e ogue>og mme>m oul>ol scep>skep grey>gray ium>um arte>arti ough>ow eing>ing gement>gment oeuvre>euver oeuvr>euver ellery>elry tis>tic cos>coz pyj>paj'
    .split(' ')
    .map((change) => change.split('>') as [string, string]);

function changed(word: string): string[] {
  return CHANGES.flatMap(([from, to]) =>
    Array.from(
      word.matchAll(new RegExp(from, 'g')),
      ({ index }) => word.slice(0, index) + to + word.slice(index + from.length),
    ),
  );
}

/** SCOWL lists each region's own spellings apart. This gives rows of American, British, Canadian and Australian. */
export function pairSpellings(regions: Set<string>[]): string[][] {
  const [american = new Set(), british = new Set(), ...others] = regions;
  return [...british].flatMap((word) => {
    if (american.has(word)) return [];
    const forms = [word, ...changed(word), ...changed(word).flatMap(changed)];
    const match = forms.find((form) => american.has(form) && !british.has(form));
    return match
      ? [[match, word, ...others.map((region) => forms.find((form) => region.has(form)) ?? word)]]
      : [];
  });
}
