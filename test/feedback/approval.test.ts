import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { say } from './post.ts';

const lines = (table: string) => table.trim().split(/\s*(?:\n| \| )\s*/);

const APPROVALS = lines(`
  All good. | all good | ALL GOOD! | looks good, save | Looks good to me | Looks great, thanks! | LGTM | lgtm!
  approve | Approved | I approve | approve all changes | ship it | save | Save it | save the file | yes, save it
  Please save the changes | OK | OK save | Perfect | perfect, thank you | that's fine | That’s all fine | good
  good to go | ready to publish | everything looks good | Everything is fine, go ahead and save | it's all good
  all good, please save | accept all and save | Accept all changes, then save | apply and save | 👍 | looks good 👍🏽
  I'm happy with it | happy with that | fine by me | Great work. Save it. | no further changes, save | all set
  these all look good | the changes look fine | Looks good - ship it | sounds good | go ahead | looks right
  I accept all the changes | that works, save it | Looks good to me, no issues | save and close | +1
  all ok | all fine now | the fixes are good | looks good save it | works for me | you can save now
`);

const NO_APPROVALS = lines(`
  Not all good | not good | all good? | is it all good | Is this ok | approve? | should I save? | can you save it?
  don't save | do not save yet | never approve this | I'll save later | I don't approve | not approved | no | no good
  looks good but | looks good... | looks good and | all good except | all good, I guess | I think it's fine
  all good if the code runs | save once the code is fixed | save after reverting line 3 | fine unless it breaks
  fine except the code | looks good except line 3 | Looks good, but revert the code changes | all good but the code
  looks good apart from the heading | Other than the code changes, looks good | save for the code, all good
  almost good | mostly fine | looks good so far | fine for now | good grief | fine, whatever | great, you broke it
  save as draft.md | save the original | save the code | save nothing | approve nothing | "all good" | yeah right
  I wouldn't say it's all good | it is far from perfect | all good. not. | fine. actually no | looks bad | 👎 | good 👎
  the intro looks good | line 3 looks good | the spelling fixes are fine | approve the spelling fixes | accept all
  good, now make it shorter | replace batch with all good | replace 'batch' with 'save' | revert line 3 and save
  revert line 99 and save | looks good, run the code | looks good, undo | no changes | no changes needed | yes | thanks
  leave it as is | cancel | all wrong | well | right | otherwise fine | the rest is fine | save, no wait | ? | ...
  I'm done | no issues | all good except one thing | Looks good, leave everything as is
  good or bad | it was good | would be good | hardly perfect | ok ok stop | alles gut
`);

describe('approval', () => {
  it.each(APPROVALS)('“%s” approves the draft as it stands', async (text) => {
    const outcome = await say(text);
    expect(outcome).toMatchObject({
      approve: true,
      unclear: false,
      command: null,
      reply: 'Approved, with 12 changes.',
    });
    expect(outcome.draft).toBe(outcome.before);
  });

  it.each([...NO_APPROVALS, '', '  \n'])('“%s” does not', async (text) => {
    const { approve, reply } = await say(text);
    expect(approve).toBe(false);
    expect(reply).toMatch(/[.?]$/);
  });

  it('is lost when any other word is added to it', async () => {
    const spoiler = fc.constantFrom(
      'not',
      'never',
      'except',
      'unless',
      'if',
      'but',
      'maybe',
      'why',
      "isn't",
      'banana',
      'line 3',
    );
    const joint = fc.constantFrom(' ', ', ', '. ', '\n', ' - ');
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...APPROVALS),
        spoiler,
        joint,
        fc.boolean(),
        async (approval, word, gap, first) => {
          expect((await say(first ? word + gap + approval : approval + gap + word)).approve).toBe(false);
        },
      ),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('is withheld when the same message brings rejected fixes back, as the reviewer has not seen that draft', async () => {
    const outcome = await say('accept all and save', { rejected: 'print' });
    expect(outcome.approve).toBe(false);
    expect(outcome.reply).toMatch(/^Restored 1 code fix .* Nothing was saved yet/);
  });

  it('takes praise of a selection for that passage alone, and “save” for the post', async () => {
    const select = 'The colour of';
    expect(await say('looks good', { select })).toMatchObject({ approve: false, accepted: 'colour1' });
    expect((await say('looks good, save', { select })).approve).toBe(true);
  });

  it('takes “OK” after a reply for an acknowledgement', async () => {
    const conversation = [{ feedback: 'revert line 3', reply: 'Took back 2 fixes.' }];
    expect((await say('OK', { conversation })).approve).toBe(false);
    expect((await say('OK, all good', { conversation })).approve).toBe(true);
  });

  it("does not take an answer to the model's question for an approval", async () => {
    const conversation = [{ feedback: 'shorter', reply: 'The model asks: Shall I cut the intro?' }];
    for (const text of ['go ahead', 'sounds good', 'fine'])
      expect((await say(text, { conversation })).approve).toBe(false);
    expect((await say('all good', { conversation })).approve).toBe(true);
  });
});
