export { patchOf } from './patch.ts';
export { recordOf } from './record.ts';
export { reportOf } from './report.ts';
export type { ExportSource } from './source.ts';
