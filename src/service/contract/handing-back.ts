/** A review as a page or a file. */
import type { Preview } from '../../preview/index.ts';

export type { Preview };

export type ExportKind = 'markdown' | 'html' | 'patch' | 'report' | 'record';

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  base64: string;
}

export interface HandingBackMethods {
  preview(input: { thread: string; allowRemote?: boolean }): Promise<Preview>;
  exportThread(input: { thread: string; as: ExportKind }): Promise<ExportedFile>;
}
