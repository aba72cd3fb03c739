import { StetError } from '../../document/stet-error.ts';
import { isLoopback } from '../proxy.ts';

export interface PullAddress {
  /** The pull request's page, in one spelling. */
  page: string;
  host: string;
  api: string;
  route: { owner: string; repo: string; pull_number: number };
}

/** Takes the address of any of a pull request's tabs, on github.com or on a company's own GitHub. */
export function parsePullAddress(text: string): PullAddress {
  const url = URL.parse(text.includes('://') ? text.trim() : `https://${text.trim()}`);
  const [, owner, repo, number] =
    /^\/([\w.-]+)\/([\w.-]+)\/pull\/(\d{1,9})(?:\/|$)/.exec(url?.pathname ?? '') ?? [];
  if (!url || !owner || !repo)
    throw new StetError(
      'That is not the address of a pull request, such as https://github.com/OWNER/REPO/pull/12.',
    );
  const host = url.host.replace(/^www\.(?=github\.com$)/, '');
  // A token is never sent in the clear.
  const scheme = url.protocol === 'http:' && isLoopback(url) ? 'http' : 'https';
  return {
    page: `${scheme}://${host}/${owner}/${repo}/pull/${Number(number)}`.toLowerCase(),
    host,
    api:
      host === 'github.com' || host.endsWith('.ghe.com')
        ? `https://api.${host}`
        : `${scheme}://${host}/api/v3`,
    route: { owner, repo, pull_number: Number(number) },
  };
}
