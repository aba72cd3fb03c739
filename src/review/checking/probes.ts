import type { SiteFiles } from '../../document/site.ts';
import { hashOf } from '../../store/hash.ts';
import { siteFiles } from '../../store/site.ts';

/** One look at the disk that a result depends on. */
export type Probe = [call: keyof SiteFiles, path: string, answer: string];

function fingerprint(answer: unknown): string {
  return hashOf(JSON.stringify(answer));
}

export function recordedFiles(): { files: SiteFiles; probes: Probe[] } {
  const probes: Probe[] = [];
  const answers = new Map<string, unknown>();
  function ask<Call extends keyof SiteFiles>(call: Call, path: string): ReturnType<SiteFiles[Call]> {
    const key = `${call} ${path}`;
    if (!answers.has(key)) {
      answers.set(key, siteFiles[call](path));
      probes.push([call, path, fingerprint(answers.get(key))]);
    }
    return answers.get(key) as ReturnType<SiteFiles[Call]>;
  }
  return { files: { list: (folder) => ask('list', folder), read: (path) => ask('read', path) }, probes };
}

export function stillHold(probes: readonly Probe[]): boolean {
  return probes.every(([call, path, answer]) => fingerprint(siteFiles[call](path)) === answer);
}
