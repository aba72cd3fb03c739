import { once } from 'node:events';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import manifest from '../../../package.json' with { type: 'json' };
import { StetError } from '../../document/stet-error.ts';
import { createAgentServer, type Surroundings } from '../../mcp/server.ts';
import { isWithin, openProofreader, realPath } from '../../service/proofreader.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { withService } from '../with-service.ts';

export async function run(
  { dialect, flavour, quick }: Surroundings['options'],
  given: string[],
): Promise<ExitCode> {
  const missing = given.find((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new StetError(`${missing} is not a folder.`);
  const folders = (given.length > 0 ? given : ['.']).map(realPath);
  // Some clients start a server at the top of the disk or in the home folder.
  if (given.length === 0 && isWithin(folders, homedir()))
    throw new StetError('Name the folders that agents may read, as in “stet mcp ~/blog”.');
  const proofreader = openProofreader(folders);
  await withService(async (service) => {
    const options = { dialect, flavour, quick };
    const server = createAgentServer({ version: manifest.version, folders, options, proofreader, service });
    await Promise.all([once(process.stdin, 'end'), server.connect(new StdioServerTransport())]);
  }).finally(() => proofreader.close());
  return EXIT.ok;
}
