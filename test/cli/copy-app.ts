import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './run-stet.ts';
import { scratch } from './scratch.ts';

export function linkInto(app: string, path: string): void {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  symlinkSync(join(ROOT, path), join(app, path), 'junction');
}

/** The built app in a folder of its own, with its run-time packages and neither Electron nor a Node. */
export function copyApp(): string {
  const app = join(scratch(), 'app');
  for (const path of ['dist', 'package.json']) cpSync(join(ROOT, path), join(app, path), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const path of ['resources', ...Object.keys(dependencies).map((name) => `node_modules/${name}`)])
    linkInto(app, path);
  return app;
}
