import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findPosts } from '../../src/store/find-posts.ts';
import { scratchBlog } from '../review/blog.ts';

const blog = scratchBlog();
const files = {
  '.git/HEAD': '',
  '.gitignore': 'drafts/\n*.gen.md\n',
  'package.json': '{}',
  'dist/out.md': '',
  'node_modules/a/README.md': '',
  'drafts/idea.md': '',
  'posts/.gitignore': '!kept.gen.md\n',
  'posts/A.MD': '',
  'posts/api.gen.md': '',
  'posts/build/how.markdown': '',
  'posts/kept.gen.md': '',
  'posts/notes.txt': '',
  'posts/запись 1.qmd': '',
};
for (const [name, content] of Object.entries(files)) blog.write(content, name);
const found = (...paths) =>
  findPosts(paths.map((path) => join(blog.root, path))).map(({ path }) =>
    relative(blog.root, path).replaceAll('\\', '/'),
  );
const POSTS = ['posts/A.MD', 'posts/build/how.markdown', 'posts/kept.gen.md', 'posts/запись 1.qmd'];

describe('finding posts', () => {
  it('skips what git ignores, build output and packages', () => {
    expect(found('.')).toEqual(POSTS);
  });

  it('follows the .gitignore above the folder', () => {
    expect(found('posts')).toEqual(POSTS);
  });

  it('takes an ignored folder or file that is named outright', () => {
    expect(found('drafts', 'posts/api.gen.md')).toEqual(['drafts/idea.md', 'posts/api.gen.md']);
  });

  it.skipIf(process.platform === 'win32')('gives each post once, also through a loop of links', () => {
    symlinkSync('..', join(blog.root, 'posts/build/up'));
    expect(found('posts', 'posts/A.MD')).toEqual(POSTS);
  });
});
