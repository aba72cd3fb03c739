/** What a start of the app was asked to open. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Launch } from './messages.ts';

export function ownLaunch(): Launch {
  // Unpackaged, the first argument that is no switch is the app's own folder.
  const names = process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0);
  // A Linux file manager gives addresses, not paths.
  const paths = names.map((name) => (name.startsWith('file:///') ? fileURLToPath(name) : resolve(name)));
  // The `stet` command passes its options on this way. The service validates them.
  const options = JSON.parse(process.env.STET_LAUNCH_OPTIONS ?? '{}') as Launch['options'];
  return { paths, options };
}
