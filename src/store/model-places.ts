import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { PACKAGE_ROOT, resourcePath } from './package-files.ts';

/** For what is the same for every data folder, and can be fetched again. */
function cacheFolder(): string {
  const { STET_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (STET_CACHE) return resolve(STET_CACHE);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Stet');
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Stet', 'Cache');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'stet');
}

/** The build copies the runtimes, as their own package would fetch GPU libraries on every install. */
function runtime(name: 'node' | 'web'): string {
  return import.meta.url.endsWith('.ts')
    ? createRequire(import.meta.url).resolve(`onnxruntime-${name}`)
    : join(PACKAGE_ROOT, 'dist', 'onnx', name, 'index.cjs');
}

export function modelPlaces(): Record<'cache' | 'shipped' | 'reader' | 'native' | 'wasm', string> {
  return {
    cache: cacheFolder(),
    shipped: join(PACKAGE_ROOT, 'models'),
    reader: resourcePath('reader'),
    native: runtime('node'),
    wasm: runtime('web'),
  };
}
