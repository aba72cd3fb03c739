/** Finds the token for one GitHub. A token is only ever given to the host that it is meant for. */
import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { promisify } from 'node:util';

function fromEnvironment(host: string): string | undefined {
  const { GH_HOST, GITHUB_SERVER_URL, GITHUB_TOKEN, GH_TOKEN, GH_ENTERPRISE_TOKEN } = process.env;
  const home = GH_HOST || URL.parse(GITHUB_SERVER_URL ?? '')?.host || 'github.com';
  if (host !== home) return undefined;
  return ((host !== 'github.com' && GH_ENTERPRISE_TOKEN) || GITHUB_TOKEN || GH_TOKEN)?.trim();
}

/** What `gh auth login` stored. From the environment, `gh` would give a token for any host that it is asked about. */
async function fromGh(host: string): Promise<string | undefined> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:GH|GITHUB)_\w*TOKEN$/.test(name)),
  );
  const options = { env, cwd: homedir(), timeout: 10_000, windowsHide: true };
  const reply = await promisify(execFile)('gh', ['auth', 'token', `--hostname=${host}`], options).catch(
    () => undefined,
  );
  return reply?.stdout.trim();
}

/** `stored` is the one that the reviewer gave Stet for this host. */
export async function tokenFor(host: string, stored: string | undefined): Promise<string | undefined> {
  return stored || fromEnvironment(host) || (await fromGh(host)) || undefined;
}
