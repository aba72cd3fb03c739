/** Patches of posts that have no thread. Importing this loads no checker and no database. */
export { patchBetween } from '../../export/patch.ts';
export { patchPaths } from '../../store/patch-paths.ts';
