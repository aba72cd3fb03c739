import { z } from 'zod';
import type { ArchiveMethods } from '../contract/archive.ts';
import { type Inputs, filled, path, thread } from './fields.ts';

export const ARCHIVE_INPUTS: Inputs<ArchiveMethods> = {
  searchArchive: z.object({
    query: filled.max(5000),
    in: z.union([z.object({ folder: path }), thread]),
    limit: z.int().min(1).max(100).optional(),
    wait: z.number().min(0).max(3600).optional(),
  }),
  adviseFromArchive: thread,
};
