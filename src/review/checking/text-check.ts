import type { Knowledge, Readings } from '../../checks/prose/index.ts';
import { combineResults, type Flag } from '../../document/finding.ts';
import { closeMode, closeRead, type CloseResult, WITHOUT_MODEL } from './close-check.ts';
import { inCells } from './in-cells.ts';
import type { Subject, TextResult } from './jobs.ts';
import { cached, modelOf, orFailure, type Setup, untilStopped } from './setup.ts';

/**
 * A command waits on its words' worker, so the other parses the post for both. Its workers are gone by the post's
 * next check, so what was read of each passage is kept on disk.
 */
function inCommand(
  { cache, checkers }: Setup,
  subject: Subject,
): (knowledge: Knowledge) => Promise<TextResult> {
  const key = JSON.stringify([checkers.stamp, 'readings', subject.site.postPath]);
  let begun: Promise<{ groundwork?: Uint8Array; earlier: Readings }> | undefined;

  async function begin(): NonNullable<typeof begun> {
    // A fault in either comes again in the check itself, where it is reported.
    checkers.words.call('warmUpProse').catch(() => undefined);
    const groundwork = await checkers.structure.call('layGroundwork', subject).catch(() => undefined);
    return { groundwork, earlier: cache.get<Readings>(key) ?? [] };
  }

  return async (knowledge) => {
    const { groundwork, earlier } = await (begun ??= begin());
    const { readings, ...result } = await checkers.words.call(
      'checkTextAgain',
      subject,
      knowledge,
      earlier,
      groundwork,
    );
    cache.set(key, readings);
    return result;
  };
}

/** The post alone says which words to ask the blog about, and which sentences to read closely. Then it is judged again. */
async function checkOffline(setup: Setup, subject: Subject): Promise<TextResult & CloseResult> {
  const { checkers, cache } = setup;
  const { text, flavour, style, site, within } = subject;
  const ask = setup.isInApp
    ? (knowledge: Knowledge) => checkers.words.call('checkText', subject, knowledge)
    : inCommand(setup, subject);
  const check = (knowledge: Knowledge): Promise<TextResult> =>
    cached(setup, ['text', text, flavour, style, knowledge], () => ask(knowledge));
  const mode = closeMode(setup);
  const alone = await check(mode === 'on' ? { close: {} } : {});
  const blog = within ? {} : await checkers.vocabulary.uses(site, alone.doubted, cache);
  const close = mode === 'on' ? await closeRead(setup, text, alone.sentences) : undefined;
  const isMoreKnown = Object.keys({ ...blog, ...close?.readings }).length > 0;
  const result = isMoreKnown ? await check({ blog, close: close?.readings }) : alone;
  // With no English to read, nothing is missed for want of the model.
  const said = close ?? (mode === 'missing' && result.isEnglish ? WITHOUT_MODEL : undefined);
  return said ? { ...result, ...combineResults([result, said]), isUnread: said.isUnread } : result;
}

/** The offline checks, and then the hosted model if there is one. `onFound` hears of all the flags so far. */
async function checkWords(
  setup: Setup,
  subject: Subject,
  onFound?: (result: CloseResult) => void,
): Promise<CloseResult> {
  const { checkers, signal } = setup;
  const { text, flavour, style } = subject;
  const offline = await orFailure(setup, 'The words were not checked', () => checkOffline(setup, subject));
  const ruled = { ...combineResults([offline]), isUnread: offline.isUnread };
  onFound?.(ruled);
  if (!setup.options.model) return ruled;

  const withRules = (flags: Flag[]): Promise<Flag[]> =>
    untilStopped(
      checkers.words.call('finishProse', subject, [...(offline.unfinished ?? []), ...flags]),
      signal,
    );
  const read = await orFailure(setup, `${setup.options.model} did not read the post`, async () => {
    const model = await modelOf(setup);
    const passages = await untilStopped(checkers.structure.call('passages', subject), signal);
    const arrived: Flag[] = [];
    const onFlags = (flags: Flag[]): void => {
      arrived.push(...flags);
      // These are only shown early; a fault here comes again below, where it is reported.
      if (onFound)
        withRules(arrived).then(
          (all) => onFound({ ...ruled, flags: all }),
          () => undefined,
        );
    };
    setup.notice(`The post's text goes to ${setup.options.model} at ${setup.options.baseUrl ?? 'OpenAI'}.`);
    const dialect = style.dialect ?? offline.dialect ?? null;
    const result =
      (await model?.readProse({ text, flavour, passages, style, dialect, onFlags })) ?? combineResults([]);
    return { ...result, flags: await withRules(result.flags) };
  });
  signal.throwIfAborted();
  return {
    ...ruled,
    ...combineResults([ruled, read]),
    flags: read.flags.length > 0 ? read.flags : ruled.flags,
  };
}

export const checkText = inCells(checkWords);
