/** The words that editors use for one another. An action's phrases use the first of each line. */

/** `(a/b)` offers a choice, and `(a/)` may be left out. */
const LINES = `
revert, reject, undo, reverse, roll back, rollback, back out (of/), take back, discard, cancel, dismiss, ignore, skip, decline, refuse, deny, veto, withdraw, retract, forget (about/), disregard, exclude, stet, unapply, unfix, unchange, unaccept, reset, overrule, suppress, silence, mute, hide
ignore, dismiss, disregard, suppress, silence, mute, hide, (turn/switch) off, (stop/quit) (flagging/querying), (stop/quit) (warning/complaining/nagging/bothering/pestering/telling/going on) (me/us/) about, (don't/do not/needn't/no need to/no need to keep) (flag/query/check/flagging/querying), (don't/do not) (warn/nag/bother/tell) (me/us/) about, (not/don't) (bothered/worried/fussed/concerned/care) about, never mind
fix, correct, mend, sort out, tidy (up/), clean up, put (it/this/that/) right
misspelt, misspelled, typo, spelling (mistake/error), (spelt/spelled) (wrong/wrongly/incorrectly)
put, pop, stick, slip, tuck, place
remove, delete, del, cut (out/), drop, lose, kill, strike (out/), scrap, ditch, bin, nix, axe, chop, zap, erase, omit, strip (out/), eliminate, get rid of, take (out/away/off), leave out, throw (out/away), toss (out/), (do/live/manage) without, (do/) away with, snip (out/), pull (out/), dump, junk, excise, purge, expunge, prune, weed out, cross out, scratch
discard, remove, delete, cut, lose, kill, strike, scrap, ditch, bin, nix, omit, clear, get rid of, take out, leave out, throw (out/away), toss (out/)
go, come out, goes
removed, deleted, cut, chopped, scrapped, struck, dropped, omitted, taken out
accept, apply, approve, confirm, take, go ahead with, include, allow, ok, okay, yes (please/) (to/on), go with
restore, bring back, put back, add back, reinstate
reapply, redo, reaccept, reenable, unreject, unrevert
reverted, rejected, undone, dropped
touch, change, alter, modify, edit, fix, correct, mess with, meddle with, rewrite, replace, flag, americanise, apply, accept, take, make, worry about, bother (with/about)
want, need, like, keep, use, say, write, include, agree with, care about
touched, changed, altered, fixed, corrected, flagged
warnings, flags, alerts, queries, suggestions, checks
good catch on, (you're/you are/you were) (quite/absolutely/) right (about/on), (good/nice/great) (catch/spot) (on/with), thanks for (catching/fixing)
show, show me, list, tell me about, walk me through
touching, changing, correcting, fixing, flagging, (warning/telling) (me/) about, complaining about
alone, be, untouched, unchanged, intact, unmodified, as is, as-is, as (written/before/typed), (as/how/the way/like) (it/they) (is/are/was/were) (before/originally/written/), (as/how/the way/like) (I/we/the author/she/he/they) (wrote/had/has/spelled/spelt) (it/them)
the original, (the/its/their/my/) original (text/version/wording/form/state/), (how/what/the way) (it/they) (was/were) (before/)
keep, retain, preserve, stick with, prefer, meant, want, (I'd/would) rather (keep/have)
stay, remain, stand
good, great, fine, perfect, excellent, ok, okay, alright, all right, right, correct, lovely, nice, spot on, sensible, reasonable, acceptable, approved
wrong, bad, incorrect, unnecessary, unneeded, unwanted, mistake, mistaken, no good, worse, off, false (positive/alarm), not (right/correct/good/ok/okay/fine/needed/necessary/wanted)
intentional, deliberate, intended, on purpose, how (I/we) (spell/write) it, (spelt/spelled/written) (correctly/right/that way), not (a typo/an error/a mistake/misspelt/misspelled), a (real/proper/product/brand/) (word/name/term), (correct/right/british/american) spelling
doubled, double, duplicate, duplicated, repeated, extra, stray
redundant, unnecessary, unneeded, superfluous, not (needed/necessary)
is, are, it's, look, seem, read, sound
isn't, aren't, (is/are) not
was, were
don't, do not, needn't, doesn't, does not, never, shouldn't, should not, mustn't, must not, no need to, (I'd/would) rather (not/you didn't/you did not), (let's/better/best/) not
no, not, none, never, needn't, no thanks, don't, doesn't, shouldn't, isn't, aren't, without, avoid, stop, ban, hate, dislike, no more, no need (for/to), too many, skip, remove, delete, cut (out/), drop, lose, kill, ditch, strip (out/), get rid of, take (out/off), off
better as, (would be/reads/read/works/work/is/sounds/might be/would read/would work) (better/nicer/clearer) as
better than, (would be/reads/read/works/work/is/sounds/might be/would read/would work) (better/nicer/clearer) than
should, must, (need/needs/ought/has/have/wants) to, can, could
only, just, nothing (but/except/other than)
for me, (to/by/with/for) (me/us)
change, replace, swap (out/), switch, rename, correct, fix, turn, convert, update, amend, alter, exchange, set, bump
rewrite, reword, rephrase, edit, change
swap, swap out, switch (out/), exchange, trade, change out, flip, reverse
→, >, =, s/b, becomes
to, with, w/, into, to (read/say/be), so (that/) it (reads/says), out for, →
use, say, write, put, prefer, try, (how/what) about, want, meant, go with, spell it, make (it/that), call (it/them), it (should/must) (be/say/read), it's, it (is/was), that's, that is, should (be/say/read), they're, (it's/it is) (spelt/spelled/written/called), (the/) (tool/product/name/company/library/project/correct spelling/spelling) is (called/spelt/spelled/)
instead of, rather than, in place of, (and/) not, over, where it says, (wherever/where) (you/we) have
as, to, with, for, by, into, to (read/say)
saying, reading, called, titled, (that/which) (says/reads), with the (text/words)
read, say, become, be (replaced with/replaced by/changed to/spelt/spelled/written/written as/called)
add, insert, (put/pop/slip/stick/drop) in, put, pop, slip, stick, place, could do with, append, have, need, missing, there (should/must/needs to) be, there's a missing, want
before, (in/) (front of/ahead of/before), so (that/) it (sits/comes/is/goes) (just/right/) (before/above), above, (just/right/up/to) (before/above)
after, in after, following, so (that/) it (sits/comes/is/goes) (just/right/) (after/below), below, (just/right/down/to) (after/below)
under, below, beneath, underneath, after
move, shift, put, bump, bring
should go before, should (go/come/be) (before/above), (goes/belongs) (before/above)
should go after, should (go/come/be) (after/below), (goes/belongs) (after/below)
its own, the (list/paragraph/checklist)
at the top, to the top, first
at the end, (at/to) the (very/) (end/bottom)
at the end of, (at/to) the (end/bottom) of
at the start of, (at/to) the (start/beginning/top) of
lowercase, lower case, lowercased, lc, downcase, uncapitalise, decapitalise, decap, small (letters/), no caps
uppercase, capitals all the way, upper case, uppercased, uc, (all/) caps, all-caps, (in/all/block) capitals, (in/all) capital letters
capitalise, capitalised, cap, capped, capital (letter/), initial (cap/capital), (a/is a) proper noun
bold, bolded, boldface, embolden, emboldened, bolding
bold italics, bold (and/) italic, bold and italicise, bolded and italicised
italicise, italicised, italic, ital, emphasise, emphasis
code font, (as/in/inline) code, (in/as/) code (font/style/format/formatting/span/ticks), backtick, monospace, monospaced, (like/formatted as) code, fixed-width
quotation marks, quote marks, quotes, inverted commas, scare quotes
strikethrough, strike through, struck through
parentheses, parens, (round/) brackets, parenthesise, parenthetical
blockquote, block (quote/quotation), pull quote, pullquote
horizontal rule, (horizontal/dividing) line, divider, rule, hr, separator, thematic break
bullet, (new/fourth/fifth/final/last/one more/extra/) (bullet/bullet point/item/step), another (bullet/item/step)
paragraph, new paragraph, para, graf, (new/) line
start a new paragraph, (begin a/start a/) (new/fresh) (paragraph/para/graf), (add a/insert a/) paragraph break
split the paragraph, (split/break) (the/this/that/) (paragraph/para/graf/)
join, merge, combine
with the one before, (with/to/into/onto) the (previous/preceding/last) (paragraph/para/graf/one), (with/to/into/onto) the (paragraph/para/graf/one) (before/above) (it/)
with the one after, (with/to/into/onto) the (next/following) (paragraph/para/graf/one), (with/to/into/onto) the (paragraph/para/graf/one) (after/below) (it/)
tag, label, mark, highlight
tagged, labelled, labeled, marked, highlighted
language, language tag, (syntax/) highlighting
keep the words, (but/and/) (keep/leave) the (words/text/name)
the first word, (the/) first (word/letter)
numbers under ten, numbers (under/below/less than) (ten/10), (single-digit/small) numbers, (numbers/) one (to/through) nine
numbers from ten, (numbers/) (ten/10) (and/or) (up/above/over/more), numbers (over/above) (nine/9)
the percent sign, (the/a/) (percent/%/percentage) (sign/symbol), %
hyphenate, hyphenated, hyphen, hyphenation
one word, 1 word, a single word, close up, closed up, close, join (up/), closed, no space, (remove/delete/lose) (the/) space
two words, 2 words, (two/) separate words, split (up/), a space
link, hyperlink, linked, url
point, go, lead, link
heading, header, subheading, subhead, head
call, retitle, rename, title, name, change, make, set, shorten, replace, update
call it, name it, rename it (to/)
alt text, alt, alttext, alternative text, alt tag
numbered, (numbered/ordered) (list/), numbers
bulleted, (bullet/bulleted/unordered) (points/list/)
spell out, write out, spelt out, spelled out, written out, expand, expanded, in (full/words), as a word, (go/) in words, define, defined
numeral, digit, figure
sentence case, sentencecase, sentence cased, sentence-style (capitalisation/), capitalise (only/just) the first word, only capitalise the first word, (only/) (a/) capital (only/) on the first word (only/)
title case, titlecase, title cased, headline (case/style), capitalise (every/each) (main/major/) word, (capitals on/capitalise) (all/every/) (the/) (main/major/important) words
Oxford comma, serial comma, harvard comma, comma before the (last/final) (item/and)
double spaces, double spacing, doublespace, doublespacing, (two/extra) spaces
one space, single (space/spacing/spaced), singlespace
after stops, after (a/each/every/the/) (full stop/period/stop/sentence), between sentences, sentence spacing
a space, space, gap
numbers and units, (a/the/) number and (its/the/) unit, (figures/values/numerals) and units, units
curly, smart, typographic, typographer's, curl
straight, dumb, plain, straighten
em dashes, emdash, m dash, mdash
en dashes, endash, n dash, ndash
abbreviations, acronyms, initialisms
on first use, (on/at) (their/) first (use/mention), (the/) first time (they appear/they're used/they are used/), when (they are/) first used
spelling, english, style, way, form
British, UK, en-GB, britishise, anglicise
American, US, U.S., en-US, americanise
the piece, the (post/article/piece)
the author, the writer, author, writer, AU
them, her, him
ask, query, check with
tell, remind, let
comment, note, query, question, flag, (add/leave/make) a (comment/note/query)
run, rerun, execute, test, try (running/)
the code, (the/my/its/) code (block/example/sample/snippet/), (the/my/) (example/snippet/block), the python
the post, it, this, everything, (the/my) (whole/) (post/draft/file/text/check/review/checker)
check, review, look, scan, proofread, validate, go over
recheck, rescan, revalidate, rereview, rerun, (have/take) another look, (do/run/) (another/a new/a fresh/one more) (check/pass), (run/do) the checks
again, once more, one more time
the last step, (the/my/your/that/) (last/previous/latest) (round/step/action/thing/message/feedback/request/instruction/decision) (I did/you did/I said/), my last (change/edit), what (I/you) just (did/said/asked)
`;

/** In any phrase, these add nothing. */
const COURTESIES = `, : a an the any all both I we please just really simply actually also always very quite definitely I'm`;
/** Around a phrase whose words may come in any order, these add nothing either. */
const FRAME = `be is are it's should must need needs want wants has have take takes get gets to in into as of on for from with
  between around round at use using write written spell spelt spelled prefer like do does go our it its this that each every
  there guide house style blog rule text word letter font format formatting formatted proper real consistent consistently instead they them only us
  look stand inside way ought touch little`;
/** And these, unless the phrase is a negative one: "don't add X" is not "remove X". */
const DOING = `make put set add insert change turn switch convert fix apply wrap mark give follow missing stick enforce require pop tuck slip bring`;

/** These add nothing where the arguments are quoted, selected or named as parts. */
const CHATTY = `you me us we'd I'd could would can here now then again rather nice nicely proper properly plain ordinary
  whole entire own surely obviously clearly probably perfectly totally absolutely ever`;

export function keyOf(word: string): string {
  const plain = word
    .toLowerCase()
    .replace(/(?<=\w)['-](?=\w)/g, '')
    .replace(/([iy])z(?=[eai])/, '$1s');
  return /^(?:-{1,2}>|=>)$/.test(plain) ? '→' : plain.replace(/(?<=sh|ch|x)es$|(?<=\w\w[^s])s$/, '');
}

function keysOf(words: string): string[] {
  return words.trim().split(/\s+/).map(keyOf);
}

function spelledOut(entry: string): string[] {
  const choice = /\(([^)]*)\)/.exec(entry);
  return choice
    ? (choice[1] ?? '').split('/').flatMap((each) => spelledOut(entry.replace(choice[0], each)))
    : [entry];
}

/** Each line's phrases as keys, by its first phrase. */
export const SENSES = new Map(
  LINES.trim()
    .split('\n')
    .map((line) => line.split(', '))
    .map((entries) => [entries[0] ?? '', entries.flatMap(spelledOut).map(keysOf)]),
);

/** Each key with one letter dropped or two swapped, and the key that was meant. */
const SLIPS = new Map(
  [...new Set([...SENSES.values()].flat(2))]
    .filter(({ length }) => length > 4)
    .flatMap((key) =>
      Array.from(key.slice(1), (letter, at): [string, string][] => [
        [key.slice(0, at + 1) + key.slice(at + 2), key],
        [key.slice(0, at) + letter + key.charAt(at) + key.slice(at + 2), key],
      ]).flat(),
    ),
);

/** The key of the thesaurus that a word may be a slip of the fingers for. */
export function meantBy(word: string): string[] {
  const key = keyOf(word);
  const meant = SLIPS.get(key) ?? SLIPS.get(key.replace(/(\w)\1/, '$1'));
  return meant && !isVocabulary(word) ? [meant] : [];
}

export const CHATTER = new Set(keysOf(CHATTY));

export const IDLE_WORDS = {
  ordered: new Set(keysOf(COURTESIES)),
  negative: new Set(keysOf(`${COURTESIES} ${FRAME}`)),
  anyOrder: new Set(keysOf(`${COURTESIES} ${FRAME} ${DOING}`)),
};

const VOCABULARY = new Set([...[...SENSES.values()].flat(2), ...IDLE_WORDS.anyOrder, ...CHATTER]);

const EVERY_PHRASE = (heads: string): Set<string> =>
  new Set(
    heads
      .split(', ')
      .flatMap((head) => SENSES.get(head) ?? [])
      .map((keys) => keys.join(' ')),
  );
const TREATMENTS = EVERY_PHRASE(
  'lowercase, uppercase, capitalise, bold, italicise, hyphenate, one word, two words, sentence case, title case, spell out, removed',
);

/** Whether words such as "in bold" say how to treat a text, and so are no new text themselves. */
export function namesATreatment(words: string): boolean {
  return TREATMENTS.has(keysOf(words.replace(/^(?:in|all) /i, '')).join(' '));
}

const ALTERNATIVES = EVERY_PHRASE(
  'lowercase, uppercase, hyphenate, one word, two words, sentence case, title case, spell out, numeral, curly, straight, British, American',
).union(new Set(['one', 'two', 'word', 'spelling it out']));

/** "Sentence case, not title case" says no more than its first half. */
export function withoutContrast(clause: string): string {
  const [, wanted = clause, other = ''] =
    /^(.+?)(?:, (?:not|no)| not| rather than| instead of) (?:in |the |a )?(.+?)(?: ones| spellings?| quotes)?$/i.exec(
      clause,
    ) ?? [];
  return ALTERNATIVES.has(keysOf(other).join(' ')) ? wanted : clause;
}

/** Whether it is a word that asks for things, more likely than one that the request is about. */
export function isVocabulary(word: string): boolean {
  return VOCABULARY.has(keyOf(word));
}

const MARK_WORDS = new Set(
  keysOf('comma colon semicolon dash hyphen apostrophe bracket parenthesis plural singular lowercase'),
);
const WRITING_WORDS = new Set(
  keysOf(`heading subheading title paragraph sentence line list bullet table link footnote quote blockquote callout caption image chart
  diagram section summary word wording term phrase phrasing synonym name verb noun adjective acronym abbreviation contraction number numeral digit
  figure tense voice person past present future active passive question statement tone language english prose text code jargon plain
  formal informal casual neutral generic clarity consistency detail context emphasis citation source reference transition break
  explanation definition intro conclusion something version spelling case capital italic markdown html unit metric period stop mark space`),
);

/** Whether it is a word about writing, and so unlikely to be meant as the post's. `strictly` keeps to those that hardly ever are. */
export function speaksOfWriting(word: string, strictly = false): boolean {
  return MARK_WORDS.has(keyOf(word)) || (!strictly && WRITING_WORDS.has(keyOf(word)));
}
