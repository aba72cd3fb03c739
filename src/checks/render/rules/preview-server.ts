import { toString } from 'mdast-util-to-string';
import { GENERATORS } from '../../../document/generators/index.ts';
import type { Address } from '../../../document/syntax/addresses.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const LOCAL = /^(?:(?:https?:)?\/\/)?(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?::(\d+))?(\/.*)?$/i;
/** Every kind of program serves on these, so they say nothing of which one. */
const COMMON_PORTS = [3000, 5173, 8000, 8080];
const PORTS = GENERATORS.flatMap(({ port }) => (port && !COMMON_PORTS.includes(port) ? port : []));
const POST_PATH = /^\/(?:blog|posts?|articles|20\d\d)\/[^?#]*[a-z]/;
const SPEAKS_OF_SERVING = /\b(?:serve[rsd]?|browser|locally|running|open|visit|navigate|go to|head to)\b/i;

function check(page: Page, { start, end, url, node }: Address): Report[] {
  const [found, port, path = '/'] = LOCAL.exec(url) ?? [];
  if (!found) return [];
  const isImage = node.type === 'image' || /\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(path);
  const own = page.build?.generator.port ?? page.generator.port;
  const isPreview = Number(port) === own || PORTS.includes(Number(port));
  // A guide that sends readers to their own server shows the address, or has them start it there.
  const isShown = node.type === 'link' && /localhost|127\.0|0\.0\.0/.test(toString(node));
  const isTaught = page.all('code', 'inlineCode').some(({ value }) => value.includes(`:${port}`));
  // A home page, or a post on some other port, may as well be the reader's. The words around it tell.
  const isOwn =
    (isPreview && path !== '/') ||
    ((isPreview || POST_PATH.test(path)) &&
      !SPEAKS_OF_SERVING.test(page.text.slice(Math.max(0, start - 300), end + 200)));
  if (!isImage && (!isOwn || isShown || isTaught)) return [];
  const message = `This address is on the preview server, which readers do not have, so ${isImage ? 'the image will be broken' : 'the link leads nowhere'}.`;
  return [{ start, end, message, alternatives: [path] }];
}

export const previewServer = defineRule({
  id: 'link/preview-server',
  summary: 'A link or an image leads to the author’s own preview server.',
  examples: [
    { post: '[Part one](http://127.0.0.1:4000/one/)', queried: 'http://127.0.0.1:4000/one/' },
    { post: '![A chart](http://localhost:8000/a.png)', queried: 'http://localhost:8000/a.png' },
    { post: '[Part one](localhost:3000/blog/one)', queried: 'localhost:3000/blog/one' },
    { post: 'Start the server and see [your post](http://localhost:3000/blog/one).' },
    { post: 'Open <http://localhost:1313/about/> and [the app](http://localhost:9090/graph).' },
  ],
  check: (page) => page.addresses.flatMap((address) => check(page, address)),
});
