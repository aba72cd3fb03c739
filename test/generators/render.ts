/** Builds the site in the working folder with a generator that is a library: `node render.ts NAME POST…`. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const [name, ...posts] = process.argv.slice(2);

async function eachPost(render) {
  mkdirSync('out', { recursive: true });
  for (const post of posts) {
    const body = readFileSync(`${post}.md`, 'utf8').replace(/^---\n[^]*?^---\n/m, '');
    writeFileSync(`out/${post}.html`, await render(body));
  }
}

const BUILDS = {
  async mdx() {
    const { evaluate } = await import('@mdx-js/mdx');
    const runtime = await import('react/jsx-runtime');
    const { renderToStaticMarkup } = await import('react-dom/server');
    const components = { Note: ({ children }) => runtime.jsx('aside', { children }) };
    await eachPost(async (body) =>
      renderToStaticMarkup(runtime.jsx((await evaluate(body, runtime)).default, { components })),
    );
  },
  async astro() {
    const { createMarkdownProcessor } = await import('@astrojs/markdown-remark');
    const processor = await createMarkdownProcessor({ syntaxHighlight: false });
    await eachPost(async (body) => (await processor.render(body)).code);
  },
  // A page is a Vue template, so it builds only if Vue can compile it.
  async vitepress() {
    const { createMarkdownRenderer } = await import('vitepress');
    const { compile } = await import('@vue/compiler-dom');
    const renderer = await createMarkdownRenderer(process.cwd());
    await eachPost((body) => {
      const html = renderer.render(body, { path: 'post.md', relativePath: 'post.md' });
      compile(html);
      return html;
    });
  },
  // All of a build but its theme and its bundler.
  async vuepress() {
    const { createBuildApp } = await import('@vuepress/core');
    const { compile } = await import('@vue/compiler-dom');
    const { default: config } = await import(`${process.cwd()}/.vuepress/config.js`);
    const bare = { name: 'bare' };
    const app = createBuildApp({ ...config, source: process.cwd(), dest: 'out', theme: bare, bundler: bare });
    await app.init();
    for (const { htmlFilePath, contentRendered } of app.pages) {
      compile(contentRendered);
      mkdirSync(dirname(htmlFilePath), { recursive: true });
      writeFileSync(htmlFilePath, contentRendered);
    }
  },
  async eleventy() {
    const { default: Eleventy } = await import('@11ty/eleventy');
    await new Eleventy('.', 'out', { quietMode: true }).write();
  },
  async hexo() {
    const Hexo = require('hexo');
    const hexo = new Hexo(process.cwd(), { silent: true });
    await hexo.init();
    await hexo.loadPlugin(require.resolve('hexo-renderer-marked'));
    await hexo.call('generate', { bail: true });
  },
};

await BUILDS[name]();
