import { findFrontMatter } from '../../document/syntax/front-matter.ts';
import { findSite } from '../../store/site.ts';
import type { ReviewService } from '../contract.ts';
import type { Desk } from './desk.ts';

/** The preview alone decides what an image may show, so it is given a post that holds just this one. */
export function pictures({ store, runner, checkers }: Desk): Pick<ReviewService, 'picture'> {
  return {
    async picture({ thread, address }) {
      const { post, flavour } = (await runner.head(thread)).state.input;
      const text = store.texts.get(thread, post.text);
      const settings = text.slice(0, findFrontMatter(text)?.end ?? 0);
      const image = /\{[{%]/.test(address) ? `![](${address})` : `![](<${address}>)`;
      const site = findSite(store.threads.get(thread).path);
      const request = { original: `${settings}\n\n${image}\n`, edits: [], flavour, site, allowRemote: false };
      const { after } = await checkers.structure.call('preview', request);
      const src = /<img [^>]*?src="(data:[^"]+)"/.exec(after)?.[1];
      return src ? { src } : { why: /class="stet-absent"[^>]*>([^:<]+)/.exec(after)?.[1]?.replace('&#x27;', '’') ?? 'Image not found' };
    },
  };
}
