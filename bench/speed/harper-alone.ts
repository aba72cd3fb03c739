/** The yardstick: harper.js with its defaults on each file named. Prints how long each pass took, as JSON. */
import { readFileSync } from 'node:fs';
import { LocalLinter } from 'harper.js';
import { binary } from 'harper.js/binary';

const linter = new LocalLinter({ binary });
await linter.setup();
const milliseconds: number[] = [];
for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'utf8');
  const started = performance.now();
  await linter.lint(text, { language: 'markdown' });
  milliseconds.push(performance.now() - started);
}
console.log(JSON.stringify(milliseconds));
