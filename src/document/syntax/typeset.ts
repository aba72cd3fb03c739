import { messageOf } from '../stet-error.ts';

export interface Typesetter {
  /** The commands met so far that neither KaTeX nor the post defines. */
  unknown: Set<string>;
  /** KaTeX's complaint, passing over commands that it does not know; `null` if it has none. */
  fault(tex: string): string | null;
  /** MathML, which needs no fonts or styles of its own; `null` if the formula cannot be typeset. */
  mathMl(tex: string, display: boolean): string | null;
}

const MAX_UNKNOWN = 20;
const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator\*?|[gex]?def)\s*\{?(\\[a-zA-Z]+)/g;

/** What only MathJax has, in the nearest form that KaTeX has. */
function forKatex(tex: string): string {
  return tex
    .replace(/\\(?:label|require)\{[^{}]*\}/g, '')
    .replace(/\\(begin|end)\{(?:eqnarray|flalign)\*?\}/g, '\\$1{aligned}')
    .replace(/\\(begin|end)\{(?:displaymath|multline)\*?\}/g, '\\$1{gathered}')
    .replace(/\\DeclareMathOperator\*?\{(\\[a-zA-Z]+)\}\{([^{}]*)\}/g, '\\gdef$1{\\operatorname{$2}}')
    .replace(/\\(?:re)?newcommand\s*\{?(\\[a-zA-Z]+)\}?(?:\[(\d)\])?/g, (_, name: string, count = '0') => {
      return `\\gdef${name}${'#1#2#3#4#5#6#7#8#9'.slice(0, 2 * Number(count))}`;
    })
    .replace(/\\mbox\b/g, '\\text')
    .replace(/\\(?:eq)?ref\{([^{}]*)\}/g, '(\\ast)');
}

/** Give it a post's formulas in order: macros that one defines hold for the rest. KaTeX loads on first use. */
export async function loadTypesetter(post: string): Promise<Typesetter> {
  const { default: katex } = await import('katex');
  const macros: Record<string, string> = {};
  const unknown = new Set<string>();
  const defined = new Set([...post.matchAll(DEFINITION)].map(([, name]) => name));

  const attempt = (tex: string, displayMode: boolean): { mathMl: string } | { fault: string } => {
    for (let tries = 0; ; tries++) {
      try {
        const options = { displayMode, macros, globalGroup: true, strict: false, maxSize: 50 } as const;
        return { mathMl: katex.renderToString(forKatex(tex), { ...options, output: 'mathml' }) };
      } catch (error) {
        const fault = (error as { rawMessage?: string }).rawMessage ?? messageOf(error);
        const command = /^Undefined control sequence: (\\[a-zA-Z]+)$/.exec(fault)?.[1];
        if (!command || tries === MAX_UNKNOWN) return { fault };
        macros[command] = `{\\mathrm{${command.slice(1)}}}`;
        if (!defined.has(command)) unknown.add(command);
      }
    }
  };
  return {
    unknown,
    fault(tex) {
      const result = attempt(tex, true);
      return 'fault' in result ? result.fault : null;
    },
    mathMl(tex, display) {
      // Where Markdown reads a formula first, authors escape its marks.
      const isEscaped = /(?<!\\)\\(?:\*|_\{)/.test(tex);
      const meant = isEscaped ? tex.replace(/\\([_*])/g, '$1') : tex;
      const result = attempt(meant, display || /\\(?:tag|begin)\b/.test(tex));
      return 'mathMl' in result ? result.mathMl : null;
    },
  };
}
