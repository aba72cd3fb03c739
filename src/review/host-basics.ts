/** The few light things that the hosts need from the layers below. Importing this loads no checker and no database. */
export { applyEdits, editsBetween } from '../document/edits.ts';
export { decode } from '../document/encoding.ts';
export { CATEGORIES, isFix } from '../document/finding.ts';
export { FLAVOURS } from '../document/flavour.ts';
export { DIALECTS } from '../document/house-style.ts';
export { lineStarts, positionAt } from '../document/lines.ts';
export { messageOf, StetError } from '../document/stet-error.ts';
export { dataFolder } from '../store/home.ts';
export { entryPath, PACKAGE_ROOT, resourcePath } from '../store/package-files.ts';
