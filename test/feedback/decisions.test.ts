import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Marked, MARKED, POST, say } from './post.ts';

const lines = (table: string) => table.trim().split(/\s*(?:\n| \| )\s*/);
const rows = (table: Record<string, string>) =>
  Object.entries(table).flatMap(([ids, texts]) => lines(texts).map((text) => [text, ids]));

const FIXES = MARKED.filter((marked) => marked[3] !== null).map(([id]) => id);
const allBut = (ids: string) => FIXES.filter((id) => !ids.split(' ').includes(id)).join(' ');
const SPELLING = 'recieve colour1 colour2 teh';

const TAKEN_BACK = {
  'print float': `
    Modify the code changes part and revert | revert the code changes | Revert code changes. | undo the code fixes
    undo all the changes to the code | Please undo what you did to the code | roll back the python changes
    I don't want the code changes | no code changes please | without the code changes please | don't apply the code fixes
    do not make any changes to the code | Revert the changes made to the code section | revert only the code changes
    revert all code-related changes | can you revert the code changes? | can we drop the code changes
    Would you mind reverting the code changes? | the code changes are wrong | the code changes are wrong, revert them
    Change the code changes and undo | revert back the code changes | code changes revert
    Hmm, not sure about the code changes. Revert them. | I didn't ask for code changes
    undo the code edits and leave everything else as is | revert the code changes and leave the rest alone
    revert the code changes and don't touch anything else | the code changes look wrong to me
    Code changes - undo them | revert the code changes, not the spelling | Looks good, but revert the code changes
    Other than the code changes, looks good | accept everything except the code changes
    keep everything except the code fixes | Undo the code changes but keep everything else
    keep all the text changes and undo the code ones | The text edits are fine. Please roll back the code edits.
    the spelling fixes are good but the code changes are not | revert the code changes because they break it
    Looks good. Could you revert the code changes? | all good. Except the code changes.`,
  'print float teh': `
    fine except the code | all good but the code | everything but the code is fine | don't touch the code
    Don’t change my code! | leave the code alone | leave the code blocks as they were | put the code back
    put the code back the way it was | restore the original code | I want the original code back | give me my code back
    go back to the original code | code should stay as is | the code shouldn't be changed | my code was fine
    no need to change the code | I'd rather not change the code | let's not touch the code | skip the code
    you broke the code, put it back | the code is wrong, undo it
    Restore the code to its original state
    I'd like the code left as it was | Revert the code portion only | yes to spelling, no to code | spelling: yes, code: no`,
  [SPELLING]: `remove the spelling corrections | reject the typo fixes | keep my spelling | revert the typos`,
  'thethe its than': `I don't like the grammar edits | take out the grammar fixes | revert the grammar ones
    I don't agree with the grammar changes. Revert those. The rest is fine.`,
  'recieve thethe colour1 its than colour2 teh': `reject spelling and grammar | undo grammar + spelling | revert spelling/grammar`,
  'recieve thethe': `revert line 3 | looks good except line 3 | restore line 3 | reject the first two fixes
    revert the spelling and grammar fixes on line 3 | reject changes 1 and 2 | revert line 3 and save | line 3: revert
    Don't save it, revert line 3 first | before saving, revert line 3 | Looks good, though I'd revert line 3`,
  'colour1 its': `stet line 4 | line 4 was fine as it was | revert the edit at line 4 | revert line #4 | revert L4
    revert line four | revert the 4th line | leave line 4 alone | keep line 4 as is | keep the original on line 4`,
  'recieve thethe colour1 its': `revert lines 3-4 | undo lines 3 to 4 | revert line 3 & 4 | revert lines 3,4
    revert everything before line 6 | revert the changes between lines 3 and 4 | revert the first paragraph
    revert the changes in the intro | undo line 3 and line 4 | revert line 3; revert line 4`,
  'recieve thethe print float': `revert the code changes and line 3 | revert line 3. Also drop the code fixes.`,
  'than colour2 float teh anchor': `take back everything after line 14 | leave the Results section alone | revert from line 16 onwards`,
  'float teh': `revert the second code block | undo what you did to the second example | leave the last snippet alone`,
  'colour1 colour2': `
    leave 'colour' alone | leave colour alone | Leave “colour” as it is | keep "colour" | keep colour | keep the word colour
    don't change 'colour' | don't correct colour | stop changing colour | "colour" is correct | 'colour' is fine
    colour is spelled correctly | colour is not a typo | colour is intentional | I prefer 'colour' | I meant colour
    keep the British spelling | restore 'colour' | put 'colour' back | revert colour | undo "color" | use 'colour'
    change color back to colour | change 'color' to 'colour' | don't change colour to color | revert colour -> color
    revert 'color' to 'colour' | revert the colour change | it's colour not color | keep colour, not color
    leave colour alone, we use British English | 'colour' is how we spell it
    reject spelling/dialect | undo the dialect fixes`,
  colour1: `leave 'colour' alone on line 4 | undo the second spelling fix | reject #3 | reject f-colour1 | revert the first 'colour' fix`,
  'colour1 github colour2': `leave 'colour' and 'github' alone`,
  recieve: `revert the first change | On line 3, revert the spelling fix`,
  thethe: `reject the repeated-word rule | undo the repeated word fix | 'the the' is on purpose`,
  its: `leave "it's" alone | leave 'it's' alone | revert the apostrophe fix | accept the grammar fixes but not the one on line 4`,
  setup: `revert the heading fix | revert the html fixes | undo the formatting changes`,
  github: `drop the style suggestions | undo the capitalisation changes | the fix on line 8 is wrong
    don't capitalize github | undo line 8's change`,
  than: `reject the model's suggestions | keep 'faster then' | revert the last grammar fix`,
  anchor: `get rid of the link fix | revert the last change | looks good to me, except for the link`,
  zorbl: `ignore Zorbl | Zorbl is a name | dismiss the queries`,
  'recieve colour1 colour2': `revert the spelling fixes except 'teh'`,
  [FIXES.join(' ')]:
    `revert everything | reject all | undo all changes | revert to the original | I don't want any of these changes
    discard all changes and keep the original`,
  [allBut(SPELLING)]: `
    keep only the spelling fixes | only keep spelling | just the typos | spelling only | only fix typos | nothing but spelling
    revert everything except the spelling | reject all but the spelling fixes | revert everything, but keep the spelling fixes
    Keep the typo fixes. Get rid of the rest.
    keep the spelling fixes and leave the rest alone | I only care about spelling | we only need the typos fixed
    Drop all non-spelling changes | revert anything that isn't spelling | revert everything that is not a spelling fix
    keep the spelling fixes, drop the rest | keep the spelling fixes and reject everything else
    keep the spelling fixes but revert everything | revert everything but don't revert the spelling fixes`,
  'setup github print float anchor': `I only want the spelling and grammar fixes | keep spelling and grammar only`,
  [allBut('colour1 its')]:
    `keep only line 4 | keep the change on line 4, revert the others | revert everything apart from line 4`,
  [allBut('recieve')]: `keep the first change only | keep the first one and reject the rest`,
};

const ACCEPTED = {
  [SPELLING]: `accept the spelling fixes | the spelling fixes are fine | keep the spelling fixes | I like the spelling fixes`,
  'recieve thethe': `accept line 3 | line 3 looks good`,
  'colour1 colour2': `keep 'color' | keep the 'colour' fix | keep the American spelling`,
  [FIXES.join(' ')]: `accept all | accept everything | accept the rest`,
};

const RESTORING = lines(`
  restore the code fixes | bring back the code changes | put the code changes back | redo the code changes
  restore everything | bring everything back | put back what I rejected | restore the code | reapply the code fixes
  actually, I want the code fixes after all | I changed my mind, restore the code fixes | restore lines 11 and 19
  accept the code changes | restore 'print' and 'np.float'
`);

const NOT_CLEAR = lines(`
  revert | revert it | the code is wrong | revert the bad changes | revert some of the code changes | revert line 99
  revert everything except the bit about cats | revert everything, but only where it changes the meaning
  should I revert the code changes? | revert line 3? | if the code fails, revert it | maybe revert line 3
  in the part about cats, revert the spelling | do not, on any account, revert line 3 | revert the ninth spelling fix
  leave 'banana' alone | keep only the good ones | revert the fifth code block | revert the selection | the code changes
  the numpy thing, undo it
  all good except one thing | fine except the changes | revert one spelling fix | revert a change | revert the change
  leave everything as is | revert everything except one
  end the sentence sooner and drop the rest | Read our guide. Apply it throughout.
  make the intro less formal | revert line 3, no wait, line 4 | no changes needed | revert everything except 'banana'
`);

describe('decisions in plain words', () => {
  it.each(rows(TAKEN_BACK))('“%s” takes back %s', async (text, rejected) => {
    expect(await say(text)).toMatchObject({
      rejected,
      unclear: false,
      approve: false,
      edits: [],
      command: null,
    });
  });

  it.each(rows(ACCEPTED))('“%s” accepts %s', async (text, accepted) => {
    expect(await say(text)).toMatchObject({ accepted, rejected: '', unclear: false, approve: false });
  });

  it.each(RESTORING)('“%s” brings the rejected code fixes back', async (text) => {
    const outcome = await say(text, { rejected: 'print float' });
    expect(outcome).toMatchObject({
      accepted: 'print float',
      rejected: '',
      unclear: false,
      reply: 'Restored 2 code fixes.',
    });
  });

  it.each(NOT_CLEAR)('“%s” changes nothing, and asks', async (text) => {
    const outcome = await say(text);
    expect(outcome).toMatchObject({ unclear: true, approve: false, edits: [], command: null });
    expect(outcome.statuses).toEqual({});
  });

  it.each(
    lines(
      `don't revert the code changes | don't run the code | don't save yet | revert line 3. Actually, no, leave it. | restore the code fixes`,
    ),
  )('“%s” is understood, and changes nothing', async (text) => {
    const outcome = await say(text);
    expect(outcome).toMatchObject({ unclear: false, approve: false, command: null });
    expect(outcome.statuses).toEqual({});
  });

  it.each(
    lines(
      `revert this | undo that | stet | revert | leave this alone | reject the spelling fixes | revert the selection`,
    ),
  )('“%s” keeps to the selection', async (text) =>
    expect((await say(text, { select: 'The colour of' })).rejected).toBe('colour1'),
  );

  it('takes a bare “yes” or “no” for the fix that is selected', async () => {
    const select = 'The colour of';
    expect(await say('yes', { select })).toMatchObject({ accepted: 'colour1', approve: false });
    expect((await say('no', { select })).rejected).toBe('colour1');
  });

  it('reaches past the selection when a place is named', async () => {
    const select = 'The colour of';
    expect((await say('revert line 8', { select })).rejected).toBe('github');
    expect((await say('revert the spelling fixes everywhere', { select })).rejected).toBe(SPELLING);
  });

  it('gives back the original when everything is reverted', async () => {
    expect((await say('revert everything')).draft).toBe(POST);
  });

  it('does the clear part, and leaves the rest as a comment', async () => {
    const outcome = await say('make it funnier and revert line 3');
    expect(outcome).toMatchObject({ rejected: 'recieve thethe', unclear: true });
    expect(outcome.reply).toMatch(
      /^Took back 1 spelling fix and 1 grammar fix\. I cannot do “make it funnier” myself\./,
    );
    expect(outcome.comments).toEqual([{ start: 0, end: 0, text: 'Make it funnier' }]);
  });

  it.each([
    ['revert line 8', 'Took back 1 style fix (line 8, “github” → “GitHub”).'],
    ['revert the code changes', 'Took back 2 code fixes.'],
    ['revert line 1', 'There are no changes there, so nothing changed.'],
    ['revert the comma fixes', 'There are no comma changes, so nothing changed.'],
    [
      'revert line 8 but accept everything',
      'Took back 1 style fix (line 8, “github” → “GitHub”). Accepted 4 spelling fixes, 3 grammar fixes, 1 rendering fix, 2 code fixes and 1 link fix.',
    ],
    [
      'reject everything but keep the code fixes',
      'Accepted 2 code fixes. Took back 4 spelling fixes, 3 grammar fixes, 1 rendering fix, 1 style fix and 1 link fix.',
    ],
    ['revert line 99', 'The post has no line 99. You can say “leave it as a comment”.'],
    ['fix the typos', 'Accepted 4 spelling fixes. Still open: 1 query (line 22, “Zorbl”).'],
    ['ignore Zorbl', 'Dismissed 1 query (line 22, “Zorbl”).'],
    ['why did you change github?', 'Line 8, “github” → “GitHub”: Reason for github.'],
  ])('answers “%s” with what it did', async (text, reply) => expect((await say(text)).reply).toBe(reply));

  it('decides linked fixes together', async () => {
    const marked = MARKED.map(([id, rule, place, to]): Marked => [
      id,
      rule,
      place,
      to,
      ['setup', 'anchor'].includes(id) ? { group: 'g' } : {},
    ]);
    expect((await say('revert the link fix', { marked })).rejected).toBe('setup anchor');
    expect((await say('keep only the link fix', { marked })).rejected).toBe(allBut('setup anchor'));
  });

  describe("with an edit of the reviewer's own in the place of a fix", () => {
    const marked: Marked[] = [...MARKED, ['own', 'you/replace', '«github»', 'Codeberg', { source: 'you' }]];
    const scene = { marked, rejected: 'github', accepted: 'own' };

    it('keeps it unless it is named, or everything is', async () => {
      expect((await say('revert the style changes', scene)).draft).toContain('Codeberg');
      expect((await say('keep only the spelling fixes', scene)).reply).toContain('Your own edit stays.');
      expect((await say('revert my edits', scene)).rejected).toBe('own');
      expect((await say('revert everything', scene)).draft).toBe(POST);
    });

    it('does not restore the fix over it', async () => {
      const outcome = await say('restore everything', scene);
      expect(outcome.statuses).toEqual({});
      expect(outcome.reply).toContain('Left out 1 fix where another change now stands');
    });
  });

  it.each(['\r\n', '\r'])('counts lines that end in %j', async (lineEnd) => {
    const outcome = await say('revert line 4 and the second code block', {
      post: POST.replaceAll('\n', lineEnd),
      marked: MARKED,
    });
    expect(outcome.rejected).toBe('colour1 its float teh');
  });
});

describe('commands', () => {
  it.each(
    rows({
      'run-code': `run the code | please run the examples | run it | test the code | check that the code runs | Can you run the code?`,
      'check-again': `check again | recheck | check it again please | re-run the checks | have another look`,
      undo: `undo | Undo that. | undo my last change | revert the last thing you did | scratch that`,
      redo: `redo | undo the undo`,
    }),
  )('“%s” is %s', async (text, command) => {
    expect(await say(text)).toMatchObject({
      command,
      unclear: false,
      approve: false,
      rejected: '',
      edits: [],
    });
  });

  it.each(lines(`revert that | put them back | actually, put it back | undo the last change`))(
    '“%s” undoes the round before',
    async (text) => {
      expect(
        (await say(text, { conversation: [{ feedback: 'revert line 3', reply: 'Done.' }] })).command,
      ).toBe('undo');
    },
  );

  it('does not undo when told not to', async () => {
    const conversation = [{ feedback: 'revert line 3', reply: 'Done.' }];
    for (const text of ['do not revert that', "don't undo that", 'never take that back']) {
      expect((await say(text, { conversation })).command).toBeNull();
    }
  });

  it('follows a decision with a check', async () => {
    expect(await say('revert line 3 and check again')).toMatchObject({
      command: 'check-again',
      rejected: 'recieve thethe',
    });
  });

  it('never mixes an undo with other changes', async () => {
    expect(await say('undo and revert line 3')).toMatchObject({
      command: 'undo',
      rejected: '',
      unclear: true,
    });
    expect(await say('revert line 3. Undo.')).toMatchObject({
      command: null,
      rejected: 'recieve thethe',
      unclear: true,
    });
  });
});

describe('any message', () => {
  it('gets a reply and a draft that can be made, and approves only an unchanged one', async () => {
    const word = fc.constantFrom(
      ...`revert keep only restore replace with to the code spelling line 3 0 -1 first last and but except not all good save it
        this 'colour' "the" '' batch the teh x , . ? : ( ) ⟦0⟧ ⟦9⟧ -> delete add after in \\ * [ $& 😀 \ud800`.split(
        /\s+/,
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 9 }), fc.boolean(), async (words, selects) => {
        const outcome = await say(words.join(' '), {
          select: selects ? 'the the loader' : undefined,
          rejected: 'print',
        });
        expect(outcome.reply).not.toBe('');
        if (outcome.approve) expect(outcome.draft).toBe(outcome.before);
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  it.each(['a, ', 'revert line 1 and ', "' ", '(', 'replace a with ', 'very ', 'it is ', '1 - ', '"', '‘a '])(
    'made of %j over and over comes to an end',
    async (piece) => {
      for (const length of [290, 3900, 200_000]) {
        expect((await say(`${piece.repeat(Math.floor(length / piece.length))}zz`)).approve).toBe(false);
      }
    },
  );
});
