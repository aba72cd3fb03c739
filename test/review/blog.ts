import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { createHost } from '../../src/service/create-host.ts';

export const POST = [
  '# Notes',
  '',
  'We recieve one batch per step.',
  '',
  '##Results',
  '',
  'The logs are seperate from the data.',
  '',
  '```python',
  'def area(radius)',
  '    return radius',
  '```',
  '',
].join('\n');

export const FIXED = POST.replace('recieve', 'receive')
  .replace('##R', '## R')
  .replace('seperate', 'separate')
  .replace('(radius)', '(radius):');

/** A scratch folder with posts and hosts in it, all cleared away after the file's tests. */
export function scratchBlog() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'stet-')));
  const hosts = [];
  let posts = 0;
  afterAll(async () => {
    await Promise.all(hosts.map((host) => host.close()));
    rmSync(root, { recursive: true, force: true });
  });
  return {
    root,
    write(content = POST, name = `${++posts}/post.md`) {
      const path = join(root, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    },
    async host(options = {}) {
      const host = await createHost({ home: join(root, 'home'), ...options });
      hosts.push(host);
      return host;
    },
  };
}

export async function review(service, path, options) {
  const { threads, errors } = await service.open({ paths: [path], options });
  if (errors.length > 0) throw new Error(errors[0].message);
  return service.proceed({ thread: threads[0].thread });
}

export function idOf(view, original) {
  return view.findings.find((finding) => finding.original === original).id;
}
