import { rangeOf } from '../../../document/post.ts';
import type { Address } from '../../../document/syntax/addresses.ts';
import { locate } from '../local-target.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

const HOST =
  /^(?:www\.[\w-]+\.[a-z]|(?:[a-z\d-]+\.)+(?:com|org|net|edu|gov|io|dev|co\.uk|nhs\.uk)(?:[/?#]|$)|(?:[a-z\d-]+\.)+(?:ai|app|rs|co|de|uk|me|be|ly|gg)\/)/i;

function mended(url: string): { replacement: string; why: string } | null {
  const local = 'so it leads to a page of this site that does not exist';
  if (HOST.test(url))
    return { replacement: `https://${url}`, why: `This address has no https://, ${local}.` };
  if (/^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.(?!png|jpe?g|gif|svg|webp|avif)[a-z]{2,}$/i.test(url))
    return { replacement: `mailto:${url}`, why: `This e-mail address has no mailto:, ${local}.` };
  const wrapped = /^[("'“‘](https?:\/\/.*?)[)"'”’]$/.exec(url)?.[1];
  if (wrapped)
    return { replacement: wrapped, why: `The marks around this address become part of it, ${local}.` };
  const [scheme] =
    /^(?:https?:\/\/(?=https?:\/\/))?(?:h+t{1,3}p{1,2}s?|ttps?|htt?sp|hptts?)(?::\/*|;\/\/|\/\/|:\\\\)(?=\w[\w-]*\.)/i.exec(
      url,
    ) ?? [];
  if (!scheme || /^https?:\/{2,}$/i.test(scheme)) return null;
  return {
    replacement: `http${/s[^s]*$/i.test(scheme) ? 's' : ''}://${url.slice(scheme.length)}`,
    why: 'The start of this address is mistyped, so the link leads nowhere.',
  };
}

function check(page: Page, address: Address): Report[] {
  const { start, end, node } = address;
  if (address.url === '' && node.type !== 'html' && node.type !== 'definition')
    return [{ ...rangeOf(node), message: 'This has no address, so it leads nowhere.' }];
  // Bare addresses get their scheme from the parser.
  if (address.templated || (node.type === 'link' && !node.data?.destination)) return [];
  const fix = mended(page.source(address));
  if (!fix || (HOST.test(address.url) && locate(page, address).kind === 'found')) return [];
  return [{ start, end, message: fix.why, replacement: fix.replacement }];
}

export const linkAddress = defineRule({
  id: 'link/address',
  summary: 'A link’s address is empty, or its scheme is missing or mistyped.',
  examples: [
    { post: '[Docs](www.example.org/docs)', fixed: '[Docs](https://www.example.org/docs)' },
    { post: '<a href="example.org">Docs</a>', fixed: '<a href="https://example.org">Docs</a>' },
    { post: '[Write](ada@example.org)', fixed: '[Write](mailto:ada@example.org)' },
    { post: '[Docs](htps://example.org)', fixed: '[Docs](https://example.org)' },
    { post: '[Docs](https://https://example.org)', fixed: '[Docs](https://example.org)' },
    { post: '[Docs]()', queried: '[Docs]()' },
    { post: '[Code](main.rs), ![Logo](logo@2x.png) and www.example.org' },
  ],
  check: (page) => page.addresses.flatMap((address) => check(page, address)),
});
