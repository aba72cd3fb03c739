/** A rough account of which names a cell reads and changes. It errs towards seeing a dependency. */
import { bareCode } from '../../document/code/bare.ts';
import type { RunnableLanguage } from '../../document/code/extract.ts';

const NAME: Record<RunnableLanguage, RegExp> = {
  python: /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*/gu,
  javascript: /(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu,
  r: /(?<![\p{L}\p{N}_.$@])[\p{L}.][\p{L}\p{N}_.]*/gu,
};

/** In each, the first group holds the names that a line binds or changes. */
const WRITES = [
  /^\s*(?:export (?:default )?)?(?:async )?(?:def|class|function\*?) +([^\s(:{]+)/,
  /^\s*(?:export )?(?:const|let|var) +([^=]+)/,
  /^\s*(?:from \S+ )?import\b(.*?)(?: from ['"].*)?$/,
  /^\s*(?:async )?for ?\(?(.+?) (?:in|of) /,
  /\bas +(\w+)/,
  /^\s*(?:del|global) (.*)/,
  /^\s*(?:\w+\()?([^\s=[(<]+)(?:[[(][^=]*)?\)? *(?:<<?-|%<>%|[-+*/|&]?=(?!=)|\+\+|--)/,
  /^\s*\(?((?:\*?\w+, *)+\*?\w+)\)? *=(?!=)/,
  /^\s*(\w+) *: *[\w[\]., |]+=/,
  /->>? *([\w.]+)\s*$/,
  /\b(\w+)(?:\.\w+|\[[^\]]*\])*\.(?:append|extend|insert|add\w*|update|pop\w*|remove|clear|sort|reverse|fit\w*|train|compile|set\w*|load\w*|push|shift|unshift|splice|delete|execute\w*|write\w*|register|put)\(/,
  /\b(\w+)\..*\binplace ?= ?True/,
  /^\s*(?:data|setDT|attach)\(([\w.]+)/,
];
/** The inside of an import or a declaration that is spread over lines. */
const SPREAD_BINDING = /\b(?:import|const|let|var) *[({]([^(){}]{1,2000})[)}]/g;
const BRINGS_UNKNOWN_NAMES = /\bimport \*(?! as)|\b(?:library|require|p_load|source|load|attach)\((?=.)/;

/** Strings stay in, as f-strings and templates read names too. */
function readable(code: string, language: RunnableLanguage): string[] {
  const originals = code.split('\n');
  return bareCode(code, language)
    .split('\n')
    .map(
      (line, index) =>
        `${line.slice(0, 1000)} ${(originals[index]?.slice(0, 1000).match(/(?<=\{)[^{}]+(?=\})/g) ?? []).join(' ')}`,
    );
}

export interface Names {
  /** Names read before the cell gives them a value of its own. */
  reads: Set<string>;
  /** Each name that is bound or changed, with the last line that does it. */
  writes: Map<string, number>;
  /** Names given a wholly new value, at the top level. */
  rebinds: Set<string>;
  /** The last line that brings in names which the code does not spell out; 0 if none does. */
  opensAt: number;
}

export function namesOf(code: string, language: RunnableLanguage): Names {
  const names: Names = { reads: new Set(), writes: new Map(), rebinds: new Set(), opensAt: 0 };
  const namesIn = (text = ''): string[] =>
    (text.match(NAME[language]) ?? []).filter((name) => !/^(?:as|self|this)$/.test(name));
  const bare = bareCode(code, language);
  const bareLines = bare.split('\n');
  readable(code, language).forEach((line, index) => {
    const plain = bareLines[index]?.slice(0, 300) ?? '';
    const binding =
      /^(?:(?:const|let|var) )?([\p{L}\w.$]+) *(?:<-|=(?!=))|^(?:def|class|function) (\w+)|^(?:from \S+ )?import .*/u.exec(
        plain,
      );
    const isRebinding =
      binding && (language === 'r' ? !binding[0].includes('$') : !binding[1]?.includes('.'));
    const rest = isRebinding ? line.slice(binding[0].length) : line;
    for (const name of namesIn(rest)) if (!names.rebinds.has(name)) names.reads.add(name);
    const written = WRITES.flatMap((pattern) => namesIn(pattern.exec(plain)?.[1]));
    for (const name of written) names.writes.set(name, index + 1);
    if (isRebinding)
      for (const name of (binding[1] ?? binding[2]) ? namesIn(binding[1] ?? binding[2]) : written)
        names.rebinds.add(name);
    if (BRINGS_UNKNOWN_NAMES.test(plain) && (language === 'r' || plain.includes('*')))
      names.opensAt = index + 1;
  });
  for (const match of bare.matchAll(SPREAD_BINDING)) {
    for (const name of namesIn(match[1]))
      if (!names.writes.has(name)) names.writes.set(name, bareLines.length);
  }
  return names;
}
