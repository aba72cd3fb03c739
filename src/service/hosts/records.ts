/** A record is replayed with no thread. Importing this loads no checker and no database. */
export { replayRecord } from '../../export/replay.ts';
