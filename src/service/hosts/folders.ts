/** Where Stet's own files are. Importing this loads no checker and no database. */
export { dataFolder } from '../../store/home.ts';
export { entryPath, PACKAGE_ROOT, resourcePath } from '../../store/package-files.ts';
