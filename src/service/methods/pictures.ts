import { findFrontMatter } from '../../document/syntax/front-matter.ts';
import { findSite } from '../../store/site.ts';
import type { ReviewService } from '../contract.ts';
import type { Desk } from './desk.ts';

export function pictures({ store, runner }: Desk): Pick<ReviewService, 'picture'> {
  return {
    async picture({ thread, address }) {
      if (/^(?:https?:)?\/\//i.test(address)) return { why: 'Remote image, not loaded' };
      const { path } = store.threads.get(thread);
      if (path === null) return { why: 'Image out of reach, as the post came without its folder' };
      const { post, flavour } = (await runner.head(thread)).state.input;
      const text = store.texts.get(thread, post.text);
      const [{ parsePost }, { SiteImages }] = await Promise.all([
        import('../../document/parse.ts'),
        import('../../review/checking/previews.ts'),
      ]);
      // Of the post, only its front matter bears on where an address leads.
      const settings = parsePost(text.slice(0, findFrontMatter(text)?.end ?? 0), flavour);
      return new SiteImages(settings, findSite(path)).find(address);
    },
  };
}
