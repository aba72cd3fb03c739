import { loadTypesetter } from '../../../document/syntax/typeset.ts';
import { rangeOf } from '../../../document/post.ts';
import { MATHJAX_COMMANDS } from '../mathjax-commands.ts';
import type { Page } from '../page.ts';
import { defineRule, type Report } from '../rule.ts';

/** Faults of structure, which no macro, package or other typesetter would excuse. */
const BROKEN =
  /Expected '[}\]]'|Expected 'EOF', got '(?:\}|\\right|\\end)|Expected '\\right'|Extra \}|Unexpected end of input|Expected group|Double s(?:uper|ub)script|Mismatch|Expected & or/;
/** The commands that a slip of the keys most often spoils. */
const COMMON =
  'alpha beta gamma delta epsilon theta lambda sigma omega frac sqrt infty partial nabla times cdot approx mathbb mathbf mathcal mathrm begin left right text operatorname rightarrow'.split(
    ' ',
  );

function swapsOrSlips(name: string): string | undefined {
  const sorted = (word: string): string => [...word].sort().join('');
  const doubled = (word: string): string => word.replace(/(.)\1/g, '$1');
  const dropsOne = (word: string): boolean =>
    word.length > 4 &&
    [...word].some(
      (_, at) => at > 0 && at < word.length - 1 && word.slice(0, at) + word.slice(at + 1) === name,
    );
  return COMMON.find(
    (word) => sorted(word) === sorted(name) || doubled(word) === doubled(name) || dropsOne(word),
  );
}

async function check(page: Page): Promise<Report[]> {
  const fences = page.all('code').filter(({ lang }) => lang === 'math');
  const formulas = [...page.all('math', 'inlineMath'), ...fences].sort(
    (a, b) => rangeOf(a).start - rangeOf(b).start,
  );
  if (formulas.length === 0) return [];
  const typesetter = await loadTypesetter(page.text);
  const reports: Report[] = [];
  for (const node of formulas) {
    const range = node.data?.math?.formula ?? rangeOf(node);
    if (/\{\{[<%\s]|\{%/.test(node.value)) continue;
    // Where Markdown reads the formula first, authors escape its marks.
    const attempts = [node.value, node.value.replace(/\\([\\_*{}[\]])/g, '$1')].map((tex) =>
      typesetter.fault(tex),
    );
    const [fault] = attempts;
    if (fault && attempts.every((each) => each !== null) && BROKEN.test(fault))
      reports.push({
        ...range,
        message: `This formula cannot be typeset, so the page shows an error in its place: ${fault}.`,
      });
  }
  const unknown = [...typesetter.unknown].filter((command) => !MATHJAX_COMMANDS.has(command.slice(1)));
  const unchecked: string[] = [];
  for (const command of unknown) {
    const name = command.slice(1);
    const meant = name.length > 3 ? swapsOrSlips(name) : undefined;
    const uses = [...page.text.matchAll(new RegExp(`\\\\${name}(?![a-zA-Z])|\\b${name}["']?:`, 'g'))];
    // A short name, one used again, or one among many is likely a macro that the site's theme defines.
    if (!meant && (name.length < 3 || uses.length > 1 || unknown.length > 2)) unchecked.push(command);
    else {
      const advice = meant ? `Is \\${meant} meant?` : 'Check it, unless the site defines it.';
      const message = `KaTeX has no command ${command}, so the page shows an error. ${advice}`;
      for (const { index: start } of uses)
        reports.push({
          start,
          end: start + command.length,
          message,
          alternatives: meant ? [`\\${meant}`] : [],
        });
    }
  }
  if (unchecked.length > 0)
    page.notes.add(
      `Math commands such as ${unchecked.slice(0, 3).join(', ')} were taken for the site's own macros, and not checked.`,
    );
  return reports;
}

export const mathInvalid = defineRule({
  id: 'render/math-invalid',
  summary:
    'KaTeX cannot parse a formula. The post’s macros count, and commands that only MathJax has are no fault.',
  examples: [
    { post: '$$\\frac{a}{b$$', queried: '\\frac{a}{b' },
    { post: 'Take $\\left( x^2$ here.', queried: '\\left( x^2' },
    { post: 'Take $\\bbox[red]{x^2$ here.', queried: '\\bbox[red]{x^2' },
    { post: 'Take $\\lamda + 1$ here.', queried: '\\lamda' },
    { post: '$$\\newcommand{\\half}[1]{\\frac{#1}{2}}$$\n\nTake $\\half{x}$.' },
    { post: '$$\\require{cancel} \\begin{eqnarray} a &=& b \\label{one} \\end{eqnarray}$$' },
    { post: 'It costs $5 {or so, and then $10.' },
    { post: 'Take $\\nosuch{x}$ here.', queried: '\\nosuch' },
    { post: 'Take $\\E[x] + \\norm{x} + \\loss$, as $\\loss$ is small.' },
  ],
  check,
});
