import { LANGUAGE_NAMES, type Cell, type CodeBlock, type Language } from '../../document/code-block.ts';
import { discussesSyntax, meantAsOld, meantToFail } from '../../document/code/intent.ts';
import { toPostEdit, toPostRange } from '../../document/code/snippet.ts';
import { isFix, type CheckResult, type Flag } from '../../document/finding.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';
import type { Post } from '../../document/post.ts';
import { messageOf } from '../../document/stet-error.ts';
import { loadApiTable } from './apis/table.ts';
import type { UseReader } from './apis/use.ts';
import { loadParser } from './parsers/load.ts';
import type { CodeTools } from './parsers/parser.ts';
import { checkLoose, checkPasted } from './pasted/check-pasted.ts';
import { weighPurpose } from './purpose/weigh.ts';
import { findRemovedApis } from './rules/removed-api.ts';
import { checkSyntax, flagsOfCures } from './syntax/check-syntax.ts';
import { wholeProgramIn } from './syntax/whole-programs.ts';

/** A longer block or line is a data dump. Deeper nesting overflows a parser's stack, which WebAssembly does not survive. */
const MAX_BLOCK_LENGTH = 50_000;
const MAX_LINE_LENGTH = 3000;
const MAX_NESTING = 100;

function isTooBig(code: string, language: Language | null): boolean {
  let depth = 0;
  for (const [mark] of code.matchAll(/[([{}\])]/g)) {
    depth = Math.max(0, depth + ('([{'.includes(mark) ? 1 : -1));
    if (depth > MAX_NESTING) return true;
  }
  const hasLongLine = language !== 'json' && code.split('\n').some((line) => line.length > MAX_LINE_LENGTH);
  return hasLongLine || code.length > MAX_BLOCK_LENGTH;
}

async function readerFor(language: Language, tools: CodeTools): Promise<UseReader | null> {
  if (language === 'python') return new (await import('./apis/python-uses.ts')).PythonUses();
  if (language === 'javascript') return new (await import('./apis/javascript-uses.ts')).JavaScriptUses();
  if (language !== 'r') return null;
  const [{ RUses }, { loadRParser }] = await Promise.all([
    import('./apis/r-uses.ts'),
    import('./parsers/r.ts'),
  ]);
  return new RUses(await loadRParser(tools));
}

function toPost(text: string, cell: Cell, flag: Flag): Flag {
  const edit = isFix(flag) ? toPostEdit(text, cell.code, flag) : null;
  const placed = { ...flag, ...toPostRange(cell.code, flag), replacement: null, ...edit };
  return flag.group ? { ...placed, group: `code-${cell.code.starts[0]}-${flag.group}` } : placed;
}

/** A paste that went wrong is a syntax error too, and the more useful thing to say. `null` if it is too long. */
async function checkUnparsed(text: string, block: CodeBlock, tools: CodeTools): Promise<Flag[] | null> {
  const pasted = await checkPasted(text, block);
  if (pasted === 'too long') return null;
  const program = pasted.length > 0 || isTooBig(block.body.text, null) ? null : wholeProgramIn(block);
  if (!program || discussesSyntax(text, block)) return pasted;
  return (await import('./syntax/check-program.ts')).checkProgram(block, program, tools);
}

/** Checks every block. Nothing is run. */
export async function checkCode(post: Post, blocks: CodeBlock[], tools: CodeTools): Promise<CheckResult> {
  const result: Required<CheckResult> = { flags: [], notes: [], failures: [] };
  const readers = new Map<Language, UseReader | null>();
  for (const block of blocks) {
    const { language } = block;
    const subject = `The ${language ? LANGUAGE_NAMES[language] : 'code'} block at line ${block.line} was not checked`;
    if (language && isTooBig(block.body.text, language)) {
      result.notes.push(`${subject}: it is too long or too deeply nested.`);
      continue;
    }
    try {
      const unparsed = await checkUnparsed(post.text, block, tools);
      if (unparsed) result.flags.push(...unparsed);
      else if (!language) result.notes.push(`${subject}: it is too long.`);
      if (!language || block.cells.length === 0 || unparsed?.some(isFix)) continue;
      const parser = await loadParser(language, block.label, tools);
      const family = language === 'typescript' ? 'javascript' : language;
      if (!readers.has(family)) readers.set(family, await readerFor(family, tools));
      const reader = readers.get(family);
      for (const cell of block.cells) {
        const code = cell.code.text;
        const starts = lineStarts(code);
        const removed = (reader ? findRemovedApis(code, reader, loadApiTable(family, tools)) : []).filter(
          ({ start }) => {
            const line = positionAt(starts, start).line;
            return (
              !meantAsOld(block, cell, line) &&
              !meantToFail({ ...block, errorAllowed: false }, cell, line, [
                'AttributeError',
                'ImportError',
                'ModuleNotFoundError',
              ])
            );
          },
        );
        const { cures, query } = checkSyntax(block, cell, language, parser);
        const flags = [
          ...flagsOfCures(code, cures, removed),
          ...(query && !discussesSyntax(post.text, block) ? [query] : []),
          ...removed,
        ];
        result.flags.push(...flags.map((flag) => toPost(post.text, cell, flag)));
      }
    } catch (error) {
      if (error instanceof RangeError) result.notes.push(`${subject}: it is too deeply nested.`);
      else result.failures.push(`${subject}: ${messageOf(error)}`);
    }
  }
  return {
    ...result,
    flags: [...weighPurpose(post.text, blocks, result.flags), ...(await checkLoose(post))],
  };
}
