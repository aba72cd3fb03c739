/** Tells the older encodings of other scripts, which would read as nonsense in Windows-1252. */

/** Each with the commonest letters of the language that is written in it. */
const CANDIDATES: [label: string, name: string, common: RegExp][] = [
  ['shift_jis', 'Shift-JIS', /[ぁ-んァ-ヶ日本語]/g],
  ['euc-jp', 'EUC-JP', /[ぁ-んァ-ヶ日本語]/g],
  ['gbk', 'GBK', /[的一是不了在人有我他这中大来上个们到说和你为以要时用可就会出也对能文好如何数使下]/g],
  ['big5', 'Big5', /[的一是不了在人有我他這中大來上個們到說和你為以要時用可就會出也對能文好如何數使下]/g],
  ['euc-kr', 'EUC-KR', /[이다는의에을를하가고지한로은기서사니리도자어수대요습있합입]/g],
  ['windows-1251', 'Windows-1251', /[оеаинтср]/g],
  ['koi8-r', 'KOI8-R', /[оеаинтср]/g],
];

/** Those scripts come in runs of letters. The accents of a Western text, read as one of them, stand alone. */
function likelihood(text: string, common: RegExp): number {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '').length;
  const runs = text.match(/[^\P{L}\p{ASCII}]{3,}/gu)?.join('') ?? '';
  return runs.length * 2 < beyondAscii ? 0 : (runs.match(common)?.length ?? 0) / beyondAscii;
}

/** The name of the encoding that bytes which are not UTF-8 are likely in, unless that is Windows-1252. */
export function foreignEncoding(bytes: Uint8Array): string | null {
  let best = { name: null as string | null, share: 0.1 };
  for (const [label, name, common] of CANDIDATES) {
    const share = likelihood(new TextDecoder(label).decode(bytes), common);
    if (share > best.share) best = { name, share };
  }
  return best.name;
}
