import { describe, expect, it } from 'vitest';
import { say } from './post.ts';

describe('words for or against some fixes', () => {
  it.each([
    ['green light on anything grammar related', 'thethe its than', ''],
    ['hard pass on the link suggestion', '', 'anchor'],
    ['not taking any of the code changes today', '', 'print float'],
    ['link ones in, code ones out', 'anchor', 'print float'],
    ['recieve lol', 'recieve', ''],
    ['teh has a typo', 'teh', ''],
    ['that repeated "the", yep fix it', 'thethe', ''],
  ])('“%s” accepts “%s” and rejects “%s”', async (text, accepted, rejected) => {
    expect(await say(text)).toMatchObject({ accepted, rejected, comments: [], unclear: false });
  });

  it('leave the rest undecided where that is only put off', async () => {
    expect(await say('Accept the code fixes but leave the rest for now')).toMatchObject({
      accepted: 'print float',
      rejected: '',
    });
  });

  it('take no fix back for the reviewer’s own last change', async () => {
    expect(await say('scrap my last change')).toMatchObject({ rejected: '', comments: [] });
  });

  it('ask which warning is meant, where the words point at none', async () => {
    expect(await say('The title is fine. Dismiss that warning.')).toMatchObject({
      rejected: '',
      unclear: true,
    });
  });

  it('are about the finding that is selected', async () => {
    expect(await say('false positive, skip', { select: 'recieve' })).toMatchObject({ rejected: 'recieve' });
    expect(await say('yep take that correction', { select: 'recieve' })).toMatchObject({
      accepted: 'recieve',
    });
  });

  it.each(['not all the code fixes are good', 'torn about the code fixes', 'the code suggestions puzzle me'])(
    '“%s” decides nothing, and is put back to the reviewer',
    async (text) => {
      const { statuses, comments, offers } = await say(text);
      expect({ statuses, comments }).toEqual({ statuses: {}, comments: [] });
      expect(offers.map(({ label }) => label.split(' ')[0])).toEqual(['Accept', 'Reject', 'Leave']);
    },
  );

  it('leave an opinion of a misspelt word to the author', async () => {
    const { statuses, comments } = await say('recieve sounds stiff');
    expect(statuses).toEqual({});
    expect(comments).toHaveLength(1);
  });
});
