import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { ROOT, stet } from '../cli/run-stet.ts';
import { expectLibraryToWork } from '../library/consumer.ts';

/** The library, search, and the servers for agents and editors, in a project that has Stet installed. */
export async function expectHostsToWork(cwd: string, bareEnv: NodeJS.ProcessEnv) {
  const command = join(cwd, 'node_modules', '.bin', 'stet');
  const env = { ...bareEnv, STET_HOME: join(cwd, '.home') } as Record<string, string>;
  for (const name of ['unified', 'vfile'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  await expectLibraryToWork(cwd, 'node', env);

  const found = await stet(['search', 'recieve', '.', '--format', 'json'], { cwd, env, command: [command] });
  expect(found.json().results).toContainEqual(expect.objectContaining({ path: 'tea.md' }));

  const agent = new Client({ name: 'Quill', version: '1' });
  onTestFinished(() => agent.close());
  await agent.connect(new StdioClientTransport({ command, args: ['mcp', '.', '--quick'], cwd, env }));
  const review = await agent.callTool({ name: 'request_review', arguments: { path: 'tea.md' } });
  expect(review.structuredContent).toMatchObject({ state: 'waiting', draft: 'We receive it.\n' });

  const server = spawn(command, ['lsp'], { cwd, env });
  onTestFinished(() => void server.kill());
  const editor = createProtocolConnection(server.stdout, server.stdin);
  const published = new Promise((resolve) =>
    editor.onNotification('textDocument/publishDiagnostics', resolve),
  );
  editor.listen();
  await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  const textDocument = { uri: 'untitled:1', languageId: 'markdown', version: 1, text: 'We recieve it.' };
  await editor.sendNotification('textDocument/didOpen', { textDocument });
  expect(await published).toMatchObject({ diagnostics: [{ code: expect.stringMatching(/^spelling/) }] });
}
