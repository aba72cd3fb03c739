import { parentPort, workerData } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { isSetUp } from '../language/model-files.ts';
import { modelPlaces } from '../store/model-places.ts';
import type { ArchiveJobs } from './archive-worker.ts';
import { Indexes } from './indexes.ts';

const indexes = new Indexes(workerData as string, async () => {
  const places = modelPlaces();
  return isSetUp(places, 'embedder') ? (await import('../language/embedder.ts')).openEmbedder(places) : null;
});

createBirpc<object, ArchiveJobs>(
  {
    search: (blog, request) => indexes.search(blog, request),
    advise: (blog, draft) => indexes.advise(blog, draft),
    close: () => indexes.close(),
  },
  {
    post: (message) => parentPort?.postMessage(message),
    on: (receive) => void parentPort?.on('message', receive),
  },
);
