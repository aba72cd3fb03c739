/** What the rest of the blog has to say. Until the local models are set up, it goes by keywords and says so. */
import type { Advice, SearchResult } from '../../document/archive.ts';

export type * from '../../document/archive.ts';

export interface ArchiveMethods {
  /**
   * Searches a folder, or the blog of a thread's post. `wait` is how many seconds the model may spend on new
   * passages first.
   */
  searchArchive(input: {
    query: string;
    in: { folder: string } | { thread: string };
    limit?: number;
    wait?: number;
  }): Promise<SearchResult>;
  /** Related posts, phrases to link and repeated passages. Offsets are into `draft`. */
  adviseFromArchive(input: { thread: string }): Promise<Advice & { draft: string }>;
}
