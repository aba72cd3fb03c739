import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Marked, say } from './post.ts';

/** «…» in a post is the selection. */
const sayOf = (text: string, post: string, more = {}) =>
  say(text, { post: post.replace(/[«»]/g, ''), select: post.includes('«') ? post : undefined, ...more });

const SECTIONS =
  '## Summary\n\nIt works. See [the *docs*](/d).\n\n## Learn More\n\nRead on.\n\n## End\n\nBye.\n';

describe('an edit in plain words', () => {
  it.each([
    ['lowercase this', 'We like «Pandas» and Pandas.', 'We like pandas and Pandas.'],
    ['capitalise this', 'In «new york».', 'In New York.'],
    ['uppercase it', 'See «[the faq](/faq)».', 'See [THE FAQ](/faq).'],
    ['should be HDFS', 'It reads «hdfs».', 'It reads HDFS.'],
    ['bold this', 'See «the [docs»](/d) now.', 'See **the [docs](/d)** now.'],
    ['cut this', 'See [«the docs»](/d) now.', 'See now.'],
    ['cut this sentence', 'One. It «is» two. Three.', 'One. Three.'],
    [
      'Pandas should be lowercase throughout',
      'Pandas is fast. Use Pandas, not `Pandas`.',
      'pandas is fast. Use pandas, not `Pandas`.',
    ],
    [
      'Cluster is lowercase',
      'Cluster is a word. The Cluster is up.',
      'Cluster is a word. The cluster is up.',
    ],
    ['Cut the Learn More section', SECTIONS, SECTIONS.replace('## Learn More\n\nRead on.\n\n', '')],
    ['Delete the last two sections', SECTIONS, '## Summary\n\nIt works. See [the *docs*](/d).\n'],
    ['Delete the last sentence of the Summary', SECTIONS, SECTIONS.replace(' See [the *docs*](/d).', '')],
    [
      'Learn More is a weak heading. Call it Next steps',
      SECTIONS,
      SECTIONS.replace('Learn More', 'Next steps'),
    ],
    ['add "Try it." at the end of Learn More', SECTIONS, SECTIONS.replace('on.', 'on. Try it.')],
    ['Delete line 3', 'One.\r\n\r\nTwo.\r\n\r\nThree.\r\n', 'One.\r\n\r\nThree.\r\n'],
    ['Delete the intro', 'Hi.\n\n## Introducing X\n\nIt is.', '## Introducing X\n\nIt is.'],
    ['Delete line 2', 'One\ntwo\n\nThree.', 'One\n\nThree.'],
    [
      'The title is too long. Call it Dask: A Tour',
      '---\ntitle: Old # ours\n---\n',
      '---\ntitle: "Dask: A Tour" # ours\n---\n',
    ],
    ['Rename the Setup heading to Install', '[Go](#setup)\n\n## Setup', '[Go](#install)\n\n## Install'],
    ['replace Dask with Spark', '## Dask\n\nUse Dask.', '## Spark\n\nUse Spark.'],
    ['Change example to illustration', 'An example.\n\n```\nx\n```', 'An illustration.\n\n```\nx\n```'],
    ['change the cat to a dog', 'See the cat, and my cat.', 'See a dog, and my cat.'],
    ['dask should be in code font', 'Use dask.', 'Use `dask`.'],
    ['change "a cat" to "a dog" and "hen" to "fox"', 'See a cat, hen.', 'See a dog, fox.'],
    ['Remove obviously', 'It is, obviously, fast, obviously.', 'It is fast.'],
    ['Remove really and very', 'It is really very fast.', 'It is fast.'],
    [
      'Lose the exclamation marks',
      '# Hi!\n\nIt works!! ![a](b.png) `a!`\n\n> Wow!',
      '# Hi\n\nIt works. ![a](b.png) `a!`\n\n> Wow!',
    ],
    [
      'comma after Dask',
      'With [Dask](/d) it works, as Dask, too.',
      'With [Dask](/d), it works, as Dask, too.',
    ],
    ['Web Site is one word', 'Web site, web-site.', 'Website, website.'],
    ['"intuitive" is a cliché. Use "easy"', 'It is intuitive.', 'It is easy.'],
    [
      'use sentence case for headings',
      '---\ntitle: A Big Day\n---\n\n## A Big Day',
      '---\ntitle: A Big Day\n---\n\n## A big day',
    ],
    ["I'm afraid the last line has to come out", 'One. Two.', 'One.'],
    ['Could this be emboldened?', 'It is «fast».', 'It is **fast**.'],
    ['Change cat to dog while you’re there, would you?', 'A cat.', 'A dog.'],
    ['Shall we say "dog"? No, make it "hen"', 'A «cat».', 'A hen.'],
    [
      'The headings are in title case, but we use sentence case',
      '## A Big Day\n\n## A small day',
      '## A big day\n\n## A small day',
    ],
    ['comma after Next', '## Next steps\n\nNext we go.', '## Next steps\n\nNext, we go.'],
    ['Postgres should be capitalised', 'Postgres, or postgres.', 'Postgres, or Postgres.'],
    ['remove the hyphen', 'A «wake-up» call.', 'A wake up call.'],
    ['make this a blockquote', 'One. «It is a cat.»', 'One.\n\n> It is a cat.'],
    [
      'The title is too long. Call it Pandas on a Cluster',
      '# Big Pandas on a Cluster',
      '# Pandas on a Cluster',
    ],
    ['cut "Note that"', 'Note that sleep waits: `os.sleep(1)`.', 'sleep waits: `os.sleep(1)`.'],
    ['waitFor should be monospace', 'Call waitFor now.', 'Call `waitFor` now.'],
    ['6200 needs a comma', 'Of 6200 tests.', 'Of 6,200 tests.'],
    ['add a comma after 6200', 'Of 6200 one failed.', 'Of 6200, one failed.'],
    ['2024 needs a comma', 'In 2024 it failed.', 'In 2024, it failed.'],
    ['update 48 to 52, got new numbers', 'Just 48 failed.', 'Just 52 failed.'],
    ['lowercase these two', 'Go «Right Now».', 'Go right now.'],
    ['emphasize "fast" w/ italics', 'It is fast.', 'It is *fast*.'],
    ['write the number out', 'In «2 weeks».', 'In two weeks.'],
    ['legal wants zero contractions fyi', "We don't know.", 'We do not know.'],
    ['"by far" adds nothing, remove', 'It is by far best.', 'It is best.'],
    ['delte the last sentence', 'One. Two.', 'One.'],
    ['it was four weeks, not three', 'In three weeks, three ways.', 'In four weeks, three ways.'],
    [
      'change pooler to connection pooler',
      'A connection pooler is a pooler.',
      'A connection pooler is a connection pooler.',
    ],
    ['no contractions in the second paragraph', "It's one.\n\nIt's two.", "It's one.\n\nIt is two."],
  ])('“%s” makes %j into %j', async (text, post, draft) => {
    expect(await sayOf(text, post)).toMatchObject({ draft, unclear: false, keep: null, comments: [] });
  });

  it.each([
    ['tighten this', 'It «is rather slow».'],
    ['waitFor should be helvetica', 'Call waitFor now.'],
    ['repoint the lint link at /new', 'A lint rule, see [here](/lint).'],
    ['delete just, second paragraph', 'It just works.\n\nIt just did.'],
    ['delete the last sentence, pending legal approval', 'One. Two.'],
    ['turn cache into prose', 'A cache.'],
    ['warning should be red', 'A warning.'],
    ['change cache to superscript', 'A cache.'],
    ['needs a comma', 'It is «red green and blue» now.'],
    ['change 48 to 52, second para', 'Just 48.\n\nAll 48.'],
    ["don't take the bold out", 'It is **fast**.'],
    ['should be clearer', 'It is «slow».'],
    ['lowercase this', 'Nothing in this is selected.'],
    ['make it bold', 'We make it work.'],
    ['Cut the waffle', 'We ate the waffle.'],
    ['Remove an example', 'Take an example.'],
    ['Delete Learn More', SECTIONS],
    ['Delete the conclusion', SECTIONS],
    ['Delete the image', '![a](a.png)\n\n![b](b.png)'],
    ['Remove the comments', '```js\n// a\nb()\n```'],
    ['Remove the code', 'Run `ls`.'],
    ['Remove the commas', 'One, two, three.'],
    ['Remove the intro and outro bits about cats', 'Hello.\n\n## A\n\nBye.'],
    ['add a comma before and', 'One and two and three.'],
    ['there should be tests', 'We went there.'],
    ['The numbers should be SI', 'See the numbers.'],
    ['Put commands in code font', 'Run the commands.'],
    ['call it Postgres throughout', '# Title\n\nWe use PostgreSQL.'],
    ['make it Django REST Framework', '# Title'],
    ['avoid Redis', 'We use Redis.'],
    ['Keep the contractions', 'We do not know.'],
    ["Don't add the Oxford comma", 'It is red, green, and blue.'],
    ['The title should be shorter', '# A long title'],
    ['cut the first paragraph a bit', 'One.\n\nTwo.'],
    ['Could this be Redis?', 'It is «Postgres».'],
    ['change cheap to plain to sound less rude', 'It is cheap.'],
    ["there's an Oxford comma in the first paragraph", 'It is red, green and blue.'],
    ['Join them up', 'We wake up.'],
    ['insert "big" before "cat"', 'A cat saw a cat.'],
    ['pool_mode should be session', '```\npool_mode = statement\n```'],
    ['convert 3 days to hours', 'It took 3 days.'],
    ['Title: Too long!', '# A long title'],
    ['perhaps later, but not now', 'It works now.'],
    ['Add "Conclusion" before the last paragraph', 'One.\n\nTwo.'],
    ['use "dog" instead of "cat" now and then', 'A cat, a cat.'],
    ['change 15 to 20', 'At 15 pods, it is 15% slower.'],
    ['then should be than', 'More then that, and then some.'],
    ['Lose the hyphens', 'A well-known case.'],
    ['bold this', 'See [the «docs](/d) now».'],
  ])('“%s” changes nothing in %j, and says so', async (text, post) => {
    const plan = await sayOf(text, post);
    expect(plan).toMatchObject({ draft: plan.before, unclear: true });
  });

  it('changes only the small word that is queried, whatever the query proposes', async () => {
    const marked: Marked[] = [
      ['there', 'grammar/wrong-word', '«there» mind', null, { alternatives: ['the'] }],
    ];
    const { draft } = await say('there → their', { post: 'They changed there mind over there.', marked });
    expect(draft).toBe('They changed their mind over there.');
  });

  it('drops no half of an order in silence', async () => {
    const plan = await sayOf('transmute into "shortcuts" and italicize', 'No «heroics».');
    expect(plan).toMatchObject({ unclear: true, reply: expect.stringContaining('shortcuts') });
  });

  it.each([
    ['waitFor should be helvetica', 'Change “waitFor” to “helvetica”'],
    ['we abhor contractions', 'No contractions'],
  ])('for “%s” offers “%s”', async (text, label) => {
    const { offers } = await sayOf(text, "Don't call waitFor.");
    expect(offers.map((each) => each.label)).toContain(label);
  });

  it('takes “drop” on a part to mean the changes in it, and offers to cut the text', async () => {
    const { reply, rejected, edits } = await say('drop the Results section');
    expect([rejected, edits]).toEqual(['than colour2 float teh anchor', []]);
    expect((await say(/“(Delete.*)”/.exec(reply)[1])).draft).not.toContain('Results');
  });

  it.each(['closed', 'bold', 'capital', 'period'])(
    'takes “%s” after “with” as the new word',
    async (word) => {
      expect((await sayOf(`replace shut with ${word}`, 'It is shut.')).draft).toBe(`It is ${word}.`);
    },
  );

  it('says that nothing needed doing only of what it checked', async () => {
    expect((await sayOf('Use sentence case for headings', '## All is well')).reply).toMatch(
      /^I checked the headings/,
    );
    expect(await sayOf('Use sentence case for headings', 'No headings.')).toMatchObject({ unclear: true });
  });

  it('ignores the warnings about images', async () => {
    const marked: Marked[] = [
      ['img', 'link/missing-file', '«a.png»', null],
      ['word', 'spelling/unknown-word', '«Zorbl»', null],
    ];
    expect(
      (await say('Ignore the broken image warnings', { post: '![a](a.png) Zorbl', marked })).rejected,
    ).toBe('img');
  });

  it.each(['fix then', 'accept the query', 'then should be than'])(
    'takes the alternative of the one query that “%s” means',
    async (text) => {
      const marked: Marked[] = [['q', 'grammar/wrong-word', 'More «then»', null, { alternatives: ['than'] }]];
      expect((await say(text, { post: 'More then that, and then some.', marked })).draft).toBe(
        'More than that, and then some.',
      );
    },
  );

  it('changes words in a notebook, and nothing that would break its JSON', async () => {
    const post = JSON.stringify(
      { cells: [{ cell_type: 'markdown', source: ['One source.\n', '\n', 'Two.'] }] },
      null,
      1,
    );
    expect((await say('replace source with well', { post })).draft).toBe(
      post.replace('One source', 'One well'),
    );
    for (const text of [
      'replace cells with rooms',
      'delete the first paragraph',
      'delete line 6',
      'put Two in quotes',
      `replace Two with 'a "b"'`,
    ])
      expect(await say(text, { post })).toMatchObject({ draft: post, unclear: true });
  });

  it('never throws, and never gives edits that collide', async () => {
    const word = fc.constantFrom(
      ...`delete bold lowercase link unlink no comma after before the this last first sentence section line 3 title heading Summary docs
        works "It" to /a is two words and , add Read End in code H2 paragraph new`.split(/\s+/),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(word, { minLength: 1, maxLength: 6 }),
        fc.constantFrom(undefined, 'works. See [the', 'Learn'),
        async (words, select) => {
          expect((await say(words.join(' '), { post: SECTIONS, select })).reply).not.toBe('');
        },
      ),
      { seed: 3, numRuns: 500 },
    );
  });
});

describe('a comment for the author', () => {
  const post = 'It reads 60GB a day.\n\n## Costs\n\nIt is cheap.';
  const commentsOf = async (text: string, more = {}) =>
    (await sayOf(text, post, more)).comments.map(({ start, end, text: said }) => [
      post.slice(start, end),
      said,
    ]);

  it.each([
    [
      'Ask the author where the 60 GB figure comes from',
      '60GB',
      'Please say where the 60 GB figure comes from.',
    ],
    [
      'Ask the author to expand the Costs section, if she can',
      'Costs',
      'Please expand the Costs section, if she can.',
    ],
    ['Is 60GB the peak?', '60GB', 'Is 60GB the peak?'],
    ['Note: lovely. Delete line 1? All good.', 'It reads 60GB a day.', 'Lovely. Delete line 1? All good.'],
    ['Comment: thanks', '', 'Thanks'],
  ])('“%s” is one on %j', async (text, on, said) => {
    expect(await commentsOf(text)).toEqual([[on, said]]);
    expect(await sayOf(text, post)).toMatchObject({ draft: post, approve: false });
  });

  it('is what becomes of a wish that takes writing, as the plan says beforehand', async () => {
    const select = 'It is cheap.';
    expect((await sayOf('tighten this', post, { select, isPreview: true })).reply).toBe(
      'Leave a comment on “It is cheap.” for the author.',
    );
    expect(await commentsOf('tighten this', { select })).toEqual([[select, 'Tighten this']]);
  });

  it.each(['revert the bad changes', 'all good?', 'delete line 99', 'bold this'])(
    'is only offered for “%s”, which is the reviewer’s to settle, and “yes” leaves it',
    async (feedback) => {
      const { reply, offers, comments } = await sayOf(feedback, post);
      expect(comments).toEqual([]);
      const conversation = [{ feedback, reply, unclear: true, offers }];
      expect(await commentsOf('yes', { conversation })).toHaveLength(1);
    },
  );
});

describe('the nearest actions', () => {
  it('are offered for words that come close, and each can be sent as it is', async () => {
    const post = 'We like Pandas a lot.';
    const { offers, draft, reply } = await say('lowercase looks nicer for Pandas', { post });
    expect(draft).toBe(post);
    expect(offers.map(({ label }) => label)).toEqual(['Lowercase “Pandas”']);
    expect((await say(offers[0].say, { post })).draft).toBe('We like pandas a lot.');
    const conversation = [{ feedback: '', reply, unclear: true, offers }];
    expect(await say('go ahead', { post, conversation })).toMatchObject({
      approve: false,
      draft: post,
      comments: [],
    });
  });
});

describe('“always, for this blog”', () => {
  const post = 'An e-mail in red, green and blue.';

  it.each([
    ['Add the Oxford comma, always, for this blog', { conventions: { serialComma: 'always' } }],
    ['From now on, no contractions', { conventions: { contractions: 'expand' } }],
    ['Change e-mail to email. Always, for this blog.', { terms: { 'e-mail': 'email' } }],
  ])('“%s” keeps the setting', async (text, keep) =>
    expect(await say(text, { post })).toMatchObject({ keep, unclear: false }),
  );

  it('is offered after a rule of style, and keeps nothing until it is taken', async () => {
    const { keep, offers, reply } = await say('Always add the Oxford comma', { post });
    expect(keep).toBeNull();
    const conversation = [{ feedback: '', reply, unclear: false, offers }];
    expect((await say('always, for this blog', { post, conversation })).keep).toMatchObject({
      conventions: { serialComma: 'always' },
    });
  });

  it('says so when an action cannot be kept', async () => {
    expect(await say('bold red, always, for this blog', { post })).toMatchObject({
      keep: null,
      reply: expect.stringContaining('this post alone'),
    });
  });
});

it.each([
  ['lowercase Pandas throughout', 'Lowercase “Pandas” in 2 places.'],
  ['all good', 'Save the post, with 0 changes.'],
  ['undo', 'Undo the last step.'],
])('while it is typed, “%s” shows its plan', async (text, reply) => {
  expect((await say(text, { post: 'Pandas and Pandas.', isPreview: true })).reply).toBe(reply);
});
