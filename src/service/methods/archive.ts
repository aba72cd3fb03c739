import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ArchiveWorker } from '../../archive/archive-worker.ts';
import type { Blog } from '../../archive/refresh.ts';
import { StetError } from '../../document/stet-error.ts';
import { realPath } from '../../store/paths.ts';
import { findSite } from '../../store/site.ts';
import type { ArchiveMethods } from '../contract/archive.ts';
import type { Desk } from './desk.ts';

function blogAt(folder: string): Blog {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new StetError(`${folder} is not a folder.`);
  return { folder: realPath(folder), isFlat: false };
}

export function archive({ store, views }: Desk, worker: ArchiveWorker): ArchiveMethods {
  function placeOf(thread: string): { path: string; blog: Blog } {
    const { path } = store.threads.get(thread);
    if (path === null)
      throw new StetError('Stet does not know which blog this post is from: open it by its path.');
    const { root } = findSite(path);
    return { path: realPath(path), blog: { ...blogAt(root ?? dirname(path)), isFlat: root === null } };
  }

  return {
    async searchArchive({ query, in: where, limit = 10, wait = 1 }) {
      const blog = 'folder' in where ? blogAt(where.folder) : placeOf(where.thread).blog;
      return worker.jobs.search(blog, { query, limit, wait });
    },

    async adviseFromArchive({ thread }) {
      const { path, blog } = placeOf(thread);
      const { draft, flavour } = await views.view(thread);
      return { ...(await worker.jobs.advise(blog, { path, text: draft, flavour })), draft };
    },
  };
}
