import type { CodeBlock } from '../../document/code-block.ts';
import { lineOf, lineRange, toPostRange } from '../../document/code/snippet.ts';
import type { CheckResult, Flag } from '../../document/finding.ts';
import type { Post } from '../../document/post.ts';
import { loadParser } from './parsers/load.ts';
import type { CodeTools } from './parsers/parser.ts';

export async function checkCode(_post: Post, blocks: CodeBlock[], tools: CodeTools): Promise<CheckResult> {
  const flags: Flag[] = [];
  for (const block of blocks) {
    if (!block.language) continue;
    const findFault = await loadParser(block.language, block.label, tools);
    for (const { code } of block.cells) {
      const fault = code.text.includes('...') ? null : findFault(code.text);
      if (!fault) continue;
      const range = toPostRange(code, lineRange(code.text, lineOf(code.text, fault.offset)));
      flags.push({
        ...range,
        category: 'code',
        rule: 'code/syntax-error',
        message: `${fault.message}.`,
        replacement: null,
      });
    }
  }
  return { flags, notes: [] };
}
