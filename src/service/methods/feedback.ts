import { dirname } from 'node:path';
import { draftOf } from '../../document/choices.ts';
import { detectFlavour } from '../../document/detect-flavour.ts';
import type { Flavour } from '../../document/flavour.ts';
import type { StyleChange } from '../../document/house-style.ts';
import { markdownOf } from '../../document/notebook/view.ts';
import { NO_FOLDER, planFeedback } from '../../review/plan-feedback.ts';
import { Run } from '../../review/threads/run.ts';
import { StetError } from '../../document/stet-error.ts';
import { configPathFor, loadHouseStyle } from '../../store/house-style.ts';
import { publishedPosts } from '../../store/published-posts.ts';
import { findSite } from '../../store/site.ts';
import { writeHouseStyle } from '../../store/write-house-style.ts';
import type { AdvisingMethods, HouseStyleView } from '../contract.ts';
import type { Desk } from './desk.ts';

function isSet({ dialect, conventions = {}, terms = {} }: StyleChange, style: HouseStyleView): boolean {
  return (
    (dialect === undefined || dialect === style.dialect) &&
    Object.entries(conventions).every(
      ([name, choice]) => style.conventions[name as keyof typeof conventions] === choice,
    ) &&
    Object.keys(terms).every((avoided) => avoided in style.terms)
  );
}

/** What helps a reviewer to give feedback, and the house style that remembers it. */
export function advising(desk: Desk): AdvisingMethods {
  const { store, runner, views, checkers } = desk;

  function pathOf(thread: string): string {
    const { path } = store.threads.get(thread);
    if (path === null) throw new StetError(NO_FOLDER);
    return path;
  }

  async function draftIn(thread: string): Promise<{ text: string; flavour: Flavour }> {
    const { state } = await runner.head(thread);
    const { original, findings } = views.contents(thread, state);
    return { text: markdownOf(draftOf(original, findings)), flavour: state.input.flavour };
  }

  async function houseStyle({ thread }: { thread: string }): Promise<HouseStyleView> {
    const { path } = store.threads.get(thread);
    const { style, failures } = loadHouseStyle(path);
    const { dialect = null, conventions = {}, terms } = style;
    return { path: path && configPathFor(path, findSite(path).root), dialect, conventions, terms, failures };
  }

  return {
    async previewFeedback({ thread, text, selection }) {
      const { state } = await runner.head(thread);
      const run = new Run(desk, thread, new AbortController().signal);
      const { reply, unclear, offers } = await planFeedback(
        state,
        run,
        { text, selection, isPreview: true },
        views.contents(thread, state),
      );
      return { summary: reply, unclear, offers };
    },

    feedbackActions: async () => (await import('../../feedback/palette.ts')).PALETTE,

    async clarity({ thread }) {
      const draft = await draftIn(thread);
      return { ...(await checkers.structure.call('clarity', draft)), draft: draft.text };
    },

    houseStyle,

    async changeHouseStyle({ thread, change }) {
      const path = pathOf(thread);
      writeHouseStyle(configPathFor(path, findSite(path).root), change);
      return houseStyle({ thread });
    },

    async learnHouseStyle({ thread }) {
      const path = pathOf(thread);
      const site = findSite(path);
      const posts = publishedPosts(dirname(configPathFor(path, site.root)), path).map((post) => ({
        text: post.text,
        flavour: detectFlavour(post.path, post.text, site),
      }));
      const habits = await checkers.words.call('learnStyle', posts, await draftIn(thread));
      const style = await houseStyle({ thread });
      return { posts: posts.length, habits: habits.filter(({ change }) => !isSet(change, style)) };
    },
  };
}
