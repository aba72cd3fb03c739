import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface ProcessRow {
  pid: number;
  parent: number;
  /** The process group; 0 on Windows. */
  group: number;
  bytes: number;
  /** With the pid it names one process for good, as pids are used again. */
  started: number;
  name: string;
}

function fromProc(): ProcessRow[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const name = stat.slice(stat.indexOf('(') + 1, stat.lastIndexOf(')'));
        const [parent, group, started, pages] = [1, 2, 19, 21].map((index) => Number(fields[index]));
        if (fields[0] === 'Z') return [];
        return [
          {
            pid: Number(pid),
            parent: parent ?? 0,
            group: group ?? 0,
            started: started ?? 0,
            bytes: (pages ?? 0) * 4096,
            name,
          },
        ];
      } catch {
        // It ended while the table was being read.
        return [];
      }
    });
}

/** Rows of `pid parent group kilobytes started name`, where the start is a number or a date as `ps` gives it. */
export function parseProcessRows(listing: string): ProcessRow[] {
  const rows = listing.matchAll(
    /^ *(\d+) +(\d+) +(\d+) +(\d+) +(\d+|\w{3} \w{3} +\d+ [\d:]+ \d{4}) +(.*?)\r?$/gm,
  );
  return [...rows].map(([, pid, parent, group, kilobytes, started = '', name = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    bytes: Number(kilobytes) * 1024,
    started: Number(started) || Date.parse(started) || 0,
    name,
  }));
}

const WINDOWS_LISTING =
  "Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { '{0} {1} 0 {2} {3} {4}' -f $_.ProcessId, $_.ParentProcessId, [long]($_.PrivatePageCount / 1024), [long]($_.CreationDate.Ticks / 10000), $_.Name }";

export function systemTool(...path: string[]): string {
  return join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', ...path);
}

export function readProcessTable(): ProcessRow[] {
  if (process.platform === 'linux') return fromProc();
  const [command, args] =
    process.platform === 'win32'
      ? [
          systemTool('WindowsPowerShell', 'v1.0', 'powershell.exe'),
          ['-NoProfile', '-NonInteractive', '-Command', WINDOWS_LISTING],
        ]
      : ['/bin/ps', ['-axo', 'pid=,ppid=,pgid=,rss=,lstart=,ucomm=']];
  const env = { ...process.env, LC_ALL: 'C' };
  return parseProcessRows(
    execFileSync(command, args, { encoding: 'utf8', windowsHide: true, timeout: 10_000, env }),
  );
}

/** The root's group, those seen before that still run, and all their descendants. `root` is `null` once it has ended. */
export function familyOf(
  table: ProcessRow[],
  group: number,
  root: number | null,
  seen: ProcessRow[],
): ProcessRow[] {
  const known = new Set(seen.map(({ pid, started }) => `${pid} ${started}`));
  const family = new Set(
    table.filter((row) => row.pid === root || row.group === group || known.has(`${row.pid} ${row.started}`)),
  );
  const children = Map.groupBy(table, (row) => row.parent);
  for (const member of family) {
    // On Windows an orphan keeps its dead parent's pid, which a younger process may now have.
    for (const child of children.get(member.pid) ?? [])
      if (child.started >= member.started) family.add(child);
  }
  return [...family];
}
