/** The words that editors use for one another. An action's phrases use the first of each line. */

/** `(a/b)` offers a choice, `(a/)` may be left out, and `@a` is all of the line that opens with `a`. */
const LINES = `
revert, reject, undo, reverse, roll back, back out (of/), take back, discard, cancel, @ignore, skip, decline, turn down, refuse, deny, veto, withdraw, retract, forget (about/), exclude, stet, unapply, unfix, unchange, unaccept, reset, overrule, override
ignore, dismiss, disregard, suppress, silence, mute, hide, disable, snooze, squelch, (turn/switch/shut) off, (stop/quit) (flagging/querying/showing/reporting), (stop/quit) (warning/complaining/nagging/bugging/bothering/pestering/telling/going on) (me/us/) about, (don't/do not/needn't/no need to/no need to keep) (flag/query/check/flagging/querying), (don't/do not) (warn/nag/bother/tell) (me/us/) about, (not/don't) (bothered/worried/fussed/concerned/care) about, never mind
fix, correct, mend, sort out, tidy (up/), clean up, put (it/this/that/) right
misspelt, misspelled, typo, spelling (mistake/error), (spelt/spelled) (wrong/wrongly/incorrectly)
put, pop, stick, slip, tuck, place
remove, delete, del, cut (out/), drop, lose, kill, strike (out/), scrap, ditch, bin, nix, axe, chop, zap, erase, omit, strip (out/), eliminate, get rid of, take (out/away/off), leave out, throw (out/away), toss (out/), (do/live/manage) without, (do/) away with, snip (out/), pull (out/), dump, junk, excise, purge, expunge, prune, weed out, cross out, scratch, nuke, yank, wipe (out/), (rip/edit/rub/chop/hack) out, (lop/chop/knock) off, chuck (out/), yeet, banish, jettison, obliterate, blow away, kill off, 86
discard, remove, delete, cut, lose, kill, strike, scrap, ditch, bin, nix, omit, clear, get rid of, take out, leave out, throw (out/away), toss (out/), nuke, yank, axe, zap, dump, junk, chuck, trash
go, come out, goes
removed, deleted, cut, chopped, axed, nuked, erased, killed, ditched, scrapped, struck, dropped, omitted, taken out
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
adds nothing, adds (nothing/little) (here/), does nothing, (isn't/is not) doing (anything/much)
redundant, unnecessary, unneeded, superfluous, not (needed/necessary)
is, are, it's, look, seem, read, sound
isn't, aren't, (is/are) not
was, were
don't, do not, needn't, doesn't, does not, never, shouldn't, should not, mustn't, must not, no need to, (I'd/would) rather (not/you didn't/you did not), (let's/better/best/) not
no, not, none, never, needn't, no thanks, don't, doesn't, shouldn't, isn't, aren't, without, avoid, stop, ban, hate, dislike, no more, no need (for/to), too many, zero, skip, @remove, off, enough with, banned, forbidden, bans, forbid
better as, (would be/reads/read/works/work/is/sounds/might be/would read/would work) (better/nicer/clearer) as
better than, (would be/reads/read/works/work/is/sounds/might be/would read/would work) (better/nicer/clearer) than
should, must, (need/needs/ought/has/have/wants) to, can, could
only, just, nothing (but/except/other than)
for me, (to/by/with/for) (me/us)
change, replace, swap (out/), switch, rename, correct, fix, turn, convert, update, amend, alter, exchange, set, bump, overwrite, sub out, trade
substitute, sub (in/), (swap/slot/put/plug/switch) in
rewrite, reword, rephrase, edit, change
swap, swap out, switch (out/), exchange, trade, change out, flip, reverse
→, >, =, s/b, becomes
to, with, into, to (read/say/be), so (that/) it (reads/says), out for, →
use, say, write, put, prefer, try, (how/what) about, want, meant, (go/going) with, (change/replace/overwrite/swap) (to/with), spell it, make (it/that), call (it/them), it (should/must) (be/say/read), it's, it (is/was), that's, that is, should (be/say/read), they're, (it's/it is) (spelt/spelled/written/called), (the/) (tool/product/name/company/library/project/correct spelling/spelling) is (called/spelt/spelled/)
instead of, rather than, in place of, (and/) not, over, where it says, (wherever/where/anywhere/everywhere/whenever/anyplace) (you/we/it/they) (have/has/say/use/wrote/write)
as, to, with, for, by, into, to (read/say)
saying, reading, called, titled, (that/which) (says/reads), with the (text/words)
read, say, become, (is/are) now, be (replaced with/replaced by/changed to/spelt/spelled/written/written as/called)
add, insert, (put/pop/slip/stick/drop/throw/toss/slot/squeeze/sneak/add) in, tack (on/), throw, slap, inject, put, pop, slip, stick, place, could do with, append, have, need, missing, there (should/must/needs to) be, there's a missing, want
before, (in/) (front of/ahead of/before), so (that/) it (sits/comes/is/goes) (just/right/) (before/above), above, (just/right/directly/immediately/up/to) (before/above/in front of/ahead of), preceding
after, in after, following, so (that/) it (sits/comes/is/goes) (just/right/) (after/below), below, (just/right/directly/immediately/down/to) (after/below)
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
uppercase, capitals all the way, upper case, uppercased, uc, (all/full/) caps, (in/all/block) capitals, (in/all) capital letters
capitalise, capitalised, cap, capped, capital (letter/), initial (cap/capital), (a/is a) proper noun
bold, bolded, boldface, embolden, emboldened, bolding
bold italics, bold (and/) italic, bold and italicise, bolded and italicised
italicise, italicised, italic, ital, emphasise, emphasis
code font, (as/in/inline) code, (in/as/) code (font/style/format/formatting/span/ticks), backtick, monospace (font/), monospaced, mono, teletype, (some/) backticks, backticked, (like/formatted as) code, fixed-width
quotation marks, (some/) (quote marks/quotes), inverted commas, scare quotes
strikethrough, strikethru, (strike/struck) through, crossed out
parentheses, parens, (round/) brackets, parenthesise, parenthetical
blockquote, block (quote/quotation), pull quote, quote block
horizontal rule, (horizontal/dividing) line, divider, rule, hr, separator, thematic break
bullet, (new/third/fourth/fifth/3rd/4th/5th/final/last/one more/extra/) (bullet/bullet point/item/step), another (bullet/item/step)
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
numbers from ten, (numbers/anything/) (ten/10) (and/or) (up/above/over/more/bigger/higher/greater/larger), numbers (over/above) (nine/9)
the percent sign, (the/a/) (percent/%/percentage) (sign/symbol), %
hyphenate, hyphenated, hyphen, hyphenation
one word, 1 word, a single word, close up, closed up, close, join (up/), closed, no space, (remove/delete/lose) (the/) space
two words, 2 words, (two/) separate words, split (up/), a space
link, hyperlink, linked, url
point, repoint, redirect, go, lead, link
heading, header, subheading, subhead, head
call, retitle, rename, title, name, change, make, set, shorten, replace, update
call it, name it, rename it (to/)
alt text, alt, alternative text, alt tag
numbered, (numbered/ordered) (list/), numbers
bulleted, (bullet/bulleted/unordered) (points/list/)
spell out, write out, spelt out, spelled out, written out, expand, expanded, in (full/words), as a word, (go/) in words, define, defined
numeral, digit, figure
sentence case, sentence cased, sentence-style (capitalisation/caps/), capitalise (only/just) the first word, only capitalise the first word, (only/) (have/) (only/) the first word capitalised, (only/) (a/) capital (only/) on the first word (only/)
title case, title cased, headline (case/style) (capitalisation/caps/), capitalise (every/each) (main/major/) word, (capitals on/capitalise) (all/every/) (the/) (main/major/important) words
Oxford comma, serial comma, harvard comma, comma before the (last/final) (item/and)
double spaces, double spacing, (two/extra) spaces
one space, single (space/spacing/spaced)
after stops, after (a/each/every/the/) (full stop/period/stop/sentence), between sentences, sentence spacing
a space, space, gap
numbers and units, (a/the/) number and (its/the/) unit, (figures/values/numerals) and units, units
curly, smart, typographic, typographer's, curl
straight, dumb (down/), plain, straighten
em dashes, em, m dash, mdash
en dashes, n dash, ndash
abbreviations, acronyms, initialisms
on first use, (on/at) (their/) first (use/mention), (the/) first time (they appear/they're used/they are used/), when (they are/) first used
spelling, english, style, way, form
British, UK, en-GB, britishise, anglicise
American, US, U.S., en-US, americanise
the piece, the (post/article/piece)
the author, the writer, author, writer, AU
them, her, him
ask, query, check with
tell, remind, let, ping, nudge, message
comment, (margin/side/editor's/) note, query, question, flag, todo, (add/leave/make/drop) a (comment/note/query)
run, rerun, execute, test, try (running/)
the code, (the/my/its/) code (block/example/sample/snippet/), (the/my/) (example/snippet/block), the python
the post, it, this, everything, (the/my) (whole/) (post/draft/file/text/check/review/checker)
check, review, look, scan, proofread, validate, go over
recheck, rescan, revalidate, rereview, rerun, (have/take) another look, (do/run/) (another/a new/a fresh/one more) (check/pass), (run/do) the checks
again, once more, one more time
the last step, (the/my/your/that/) (last/previous/latest) (round/step/action/thing/message/feedback/request/instruction/decision) (I did/you did/I said/), my last (change/edit), what (I/you) just (did/said/asked)
`;

export function keyOf(word: string): string {
  const plain = word
    .toLowerCase()
    .replace(/(?<=\w)['-](?=\w)/g, '')
    .replace(/([iy])z(?=[eai])/, '$1s');
  if (/^(?:-{1,2}>|=>)$/.test(plain)) return '→';
  return plain.replace(/^w\/$/, 'with').replace(/(?<=sh|ch|x)es$|(?<=\w\w[^s])(?<!^that|^there)s$/, '');
}

export function keysOf(words: string): string[] {
  return words.trim().split(/\s+/).map(keyOf);
}

const ENTRIES = LINES.trim()
  .split('\n')
  .map((line) => line.split(', '));

/** A phrase counts with or without its hyphen. */
function spelledOut(entry: string): string[] {
  if (entry.startsWith('@'))
    return ENTRIES.find(([head]) => head === entry.slice(1))?.flatMap(spelledOut) ?? [];
  const choice = /\(([^)]*)\)/.exec(entry);
  return choice
    ? (choice[1] ?? '').split('/').flatMap((each) => spelledOut(entry.replace(choice[0], each)))
    : [...new Set([entry, entry.replace('-', ' '), entry.replace(/(?<=^\w{2,}) (?=\w{3})/, '-')])];
}

/** Each line's phrases as keys, by its first phrase. */
export const SENSES = new Map(ENTRIES.map((line) => [line[0] ?? '', line.flatMap(spelledOut).map(keysOf)]));
