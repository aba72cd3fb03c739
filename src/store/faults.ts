import { messageOf, StetError } from '../document/stet-error.ts';

export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : '';
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the disk is full',
  EBUSY: 'another program is using it',
};

/** Why a file operation failed, to end a sentence with. */
export function fileFault(error: unknown): string {
  return FILE_FAULTS[codeOf(error)] ?? messageOf(error);
}

/** SQLite's faults in words that say what to do. Any other error is passed on. */
export function explainStoreFault(error: unknown, file: string): unknown {
  const kind = /^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1];
  switch (kind) {
    case 'CORRUPT':
    case 'NOTADB':
      return damagedStore(file);
    case 'FULL':
    case 'IOERR':
      return new StetError(
        `Stet cannot write to ${file}, as the disk is full or failing: free some space and try again.`,
      );
    case 'BUSY':
    case 'LOCKED':
      return new StetError(`Another program keeps ${file} locked: close it and try again.`);
    case 'READONLY':
    case 'CANTOPEN':
    case 'PERM':
      return new StetError(
        `Stet cannot write to ${file}: make it writable, or set STET_HOME to another folder.`,
      );
    default:
      return error;
  }
}

export function damagedStore(file: string): StetError {
  return new StetError(
    `Stet's store at ${file} is damaged and was left as it is: restore it from a backup, or move it aside to start afresh.`,
  );
}
