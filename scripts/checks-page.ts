/** Writes docs/checks.md from the rules themselves. With --check it fails if that page is out of date. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { CODE_RULES } from '../src/checks/code/catalogue.ts';
import { STYLE_RULES } from '../src/checks/style/catalogue.ts';
import { PROSE_RULES } from '../src/checks/prose/catalogue.ts';
import { RENDER_RULES } from '../src/checks/render/catalogue.ts';
import type { Example, RuleInfo } from '../src/document/rule.ts';
import { PACKAGE_ROOT } from '../src/store/package-files.ts';

const PAGE = join(PACKAGE_ROOT, 'docs/checks.md');

const INTRODUCTION = `# Checks

<!-- Made from the rules by \`npm run docs:checks\`. Edit a rule, not this page. -->

A **fix** is in the draft unless you reject it. A **query** changes nothing. Turn a rule or a whole category off by its id in [the house style](configuration.md). In the examples, ⏎ is a line end.`;

function literal(text: string): string {
  const line = text.trimEnd().replace(/\r?\n/g, '⏎').replaceAll('|', '\\|');
  const ticks = '`'.repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `\`${line}\``;
}

/** Only the lines that the fix changes. */
function changedLines(post: string, fixed: string): [string, string] {
  const [before, after] = [post.split('\n'), fixed.split('\n')];
  while (before.length > 1 && after.length > 1 && before.at(-1) === after.at(-1))
    [before.length, after.length] = [before.length - 1, after.length - 1];
  while (before.length > 1 && after.length > 1 && before[0] === after[0])
    for (const lines of [before, after]) lines.shift();
  return [before.join('\n'), after.join('\n')];
}

function describe({ post, fixed, queried, flavour }: Example): string {
  const where = flavour ? ` (${flavour})` : '';
  if (fixed === undefined) return `Query on ${literal(queried ?? post)}${where}`;
  return changedLines(post, fixed).map(literal).join(' → ') + where;
}

function row({ id, summary, examples }: RuleInfo): string {
  const example = examples.find(({ fixed, queried }) => fixed !== undefined || queried !== undefined);
  const prose = summary.replace(/`[^`]*`|[<*_]/g, (part) => (part.length > 1 ? part : `\\${part}`));
  return `| \`${id}\` | ${prose.replaceAll('|', '\\|')} | ${example ? describe(example) : ''} |`;
}

function section(title: string, rules: readonly RuleInfo[]): string {
  const rows = rules.toSorted((a, b) => a.id.localeCompare(b.id, 'en')).map(row);
  return `## ${title}\n\n<!-- prettier-ignore -->\n| Rule | Finds | Example |\n| --- | --- | --- |\n${rows.join('\n')}`;
}

const sections = [
  section('Words', PROSE_RULES),
  section('House style', STYLE_RULES),
  section('Code', CODE_RULES),
  section('The page and its links', RENDER_RULES),
];
const page = await format([INTRODUCTION, ...sections].join('\n\n').toWellFormed(), {
  ...(await resolveConfig(PAGE)),
  filepath: PAGE,
});
if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error('docs/checks.md is out of date: run `npm run docs:checks`.');
  process.exitCode = 1;
}
