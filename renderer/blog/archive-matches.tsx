import type { ReactElement } from 'react';
import { type Desk, useDesk } from '../state/desk.ts';
import { Hits } from './hits.tsx';
import { useIndex } from './use-index.ts';

/** The blog is that of the post on screen, or else of the one that was last worked on. */
function threadInBlog({ view, threads }: Desk): string | undefined {
  if (view?.path) return view.thread;
  const placed = Object.values(threads).filter(({ path }) => path !== null);
  return placed.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt))[0]?.thread;
}

function Results({ search, thread }: { search: string; thread: string }): ReactElement {
  const { value, fault } = useIndex(
    (service) => service.searchArchive({ query: search, in: { thread } }),
    `${thread} ${search}`,
    300,
  );
  const remarks = value
    ? [...(value.results.length === 0 ? ['No post matches.'] : []), ...value.notes]
    : [fault ?? 'Reading the blog…'];
  return (
    <>
      <div className="group-head">
        <h2>In the blog</h2>
      </div>
      {value && <Hits label="Posts in the blog" hits={value.results} />}
      {remarks.map((remark) => (
        <p key={remark} className="hint">
          {remark}
        </p>
      ))}
    </>
  );
}

export function ArchiveMatches({ search }: { search: string }): ReactElement | null {
  const thread = useDesk(threadInBlog);
  return thread ? <Results search={search} thread={thread} /> : null;
}
