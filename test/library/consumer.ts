import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { ROOT } from '../cli/run-stet.ts';

const PROGRAM = `
import { check } from 'stet';
import remarkStet from 'stet/remark';
import { unified } from 'unified';
import { VFile } from 'vfile';

const [file, text] = await Promise.all([check({ path: 'tea.md' }), check({ text: 'A seperate\\u2028pot.' }, { quick: true })]);
const refused = await Promise.all(
  // @ts-expect-error Nothing turns the running of code on.
  [check({ path: 'absent.md' }), check({ text: '' }, { runCode: true })].map((each) => each.catch((error) => error.message)),
);
const vfile = new VFile({ path: 'new.md', value: 'Tea\\n\\nWe recieve [it](tee.md).\\n' });
await unified().use(remarkStet, { quick: true }).run({ type: 'root' }, vfile);
const messages = vfile.messages.map(({ line, column, ruleId, source, expected }) => ({ line, column, ruleId, source, expected }));
console.log(JSON.stringify({ file, fixed: text.fixed, refused, messages }));
`;

/** Runs and type-checks a site's build script in a folder that has `stet`, `unified` and `vfile` installed. */
export async function expectLibraryToWork(cwd: string, node: string, env: NodeJS.ProcessEnv) {
  const run = (command: string, ...args: string[]) =>
    promisify(execFile)(command, args, { cwd, env: { ...env, STET_HOME: join(cwd, '.home') } });
  writeFileSync(join(cwd, 'tea.md'), 'We recieve it.\n');
  writeFileSync(join(cwd, 'build.mjs'), PROGRAM);
  expect(JSON.parse((await run(node, 'build.mjs')).stdout)).toMatchObject({
    file: { fixed: 'We receive it.\n', findings: [{ start: 3, end: 10, original: 'recieve' }], failures: [] },
    fixed: 'A separate\u2028pot.',
    refused: [expect.stringContaining('absent.md'), expect.stringContaining('runCode')],
    messages: [
      { line: 3, column: 4, source: 'stet', expected: expect.arrayContaining(['receive']) },
      { ruleId: expect.stringMatching(/^link\//) },
    ],
  });
  const tsc = [join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'), '--strict', '--checkJs', '--noEmit'];
  const checked = await run(process.execPath, ...tsc, '--module', 'nodenext', 'build.mjs').catch(
    (error) => error,
  );
  expect(checked.stdout).toBe('');
}
