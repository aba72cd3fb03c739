import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { LAUNCHER, stet } from '../cli/run-stet.ts';
import { scratch } from '../cli/scratch.ts';

const envIn = (cwd: string) => ({
  ...process.env,
  STET_HOME: join(cwd, '.home'),
  DISPLAY: '',
  WAYLAND_DISPLAY: '',
});

it('follows typing, mends, learns a word, and opens the review', async () => {
  const text = '# Tea 🍵\r\n\r\n🍵 We recieve it in a seperate pot.\r\n';
  const cwd = scratch({ 'my post.md': text });
  const child = spawn(process.execPath, [LAUNCHER, 'lsp', '--stdio'], { cwd, env: envIn(cwd) });
  onTestFinished(() => void child.kill());
  const editor = createProtocolConnection(child.stdout, child.stdin);
  const uri = pathToFileURL(join(cwd, 'my post.md')).href;
  const [published, messages]: [any[][], string[]] = [[], []];
  editor.onNotification(
    'textDocument/publishDiagnostics',
    (sent: any) => void published.push(sent.diagnostics),
  );
  editor.onNotification('window/showMessage', (sent: any) => void messages.push(sent.message));
  editor.listen();
  const next = () => vi.waitUntil(() => published.shift(), 60_000);
  const actionsAt = (range: object): Promise<any[]> =>
    editor.sendRequest('textDocument/codeAction', {
      textDocument: { uri },
      range,
      context: { diagnostics: [] },
    });
  const run = ({ command }: any) => editor.sendRequest('workspace/executeCommand', command);
  const type = (version: number, typed: string) =>
    editor.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ text: typed }],
    });

  await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await editor.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'markdown', version: 1, text },
  });
  const [first, second] = await next();
  expect(first.range).toEqual({ start: { line: 2, character: 6 }, end: { line: 2, character: 13 } });
  const actions = await actionsAt(first.range);
  const made = (action: any) =>
    TextDocument.applyEdits(TextDocument.create(uri, '', 1, text), action.edit.changes[uri]);
  expect(made(actions.at(-2))).toContain('receive it in a separate');
  await type(2, made(actions[0]));
  expect(await next()).toEqual([second]);

  await run((await actionsAt(second.range)).find(({ title }) => title.includes('dictionary')));
  expect(await next()).toEqual([]);

  await run(actions.at(-1));
  expect(messages.pop()).toContain('Save the post first');
  await type(3, text);
  await run(actions.at(-1));
  expect(messages.pop()).toMatch(/^The review is at http:\/\/127\.0\.0\.1/);
  expect((await stet(['threads'], { cwd })).stdout).toContain('my post.md');

  await editor.sendRequest('shutdown');
  await editor.sendNotification('exit');
  expect((await once(child, 'exit'))[0]).toBe(0);
});

const lacksNeovim = spawnSync('nvim', ['--version']).status !== 0 && process.env.CI !== 'true';

it.skipIf(lacksNeovim)('shows a slip in Neovim, and mends it there', async () => {
  const script = `
    local id = vim.lsp.start_client({ name = 'stet', cmd = { [[${process.execPath}]], [[${LAUNCHER}]], 'lsp' } })
    vim.lsp.buf_attach_client(0, id)
    vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
    local found = vim.diagnostic.get(0)[1]
    vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
    vim.ui.select = function(items, _, choose) choose(items[1]) end
    vim.lsp.buf.code_action()
    vim.wait(60000, function() return vim.bo.modified and #vim.diagnostic.get(0) == 0 end)
    vim.cmd('write')`;
  const cwd = scratch({ 'post.md': 'Café 🍵: we recieve it.\n', 'try.lua': script });
  const args = ['--headless', '--clean', '-n', 'post.md', '-c', 'luafile try.lua', '-c', 'qall!'];
  await once(
    spawn('nvim', args, { cwd, env: { ...envIn(cwd), XDG_CACHE_HOME: cwd }, stdio: 'ignore' }),
    'exit',
  );
  expect(readFileSync(join(cwd, 'post.md'), 'utf8')).toBe('Café 🍵: we receive it.\n');
});
