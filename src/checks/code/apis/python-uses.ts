import type { Edit } from '../../../document/finding.ts';
import { pythonTokens, type Token } from '../parsers/python.ts';
import type { Argument, Call, Use, UseReader } from './use.ts';

/** Aliases so usual that posts leave the import out. */
const CONVENTIONS: [string, string][] = [
  ['np', 'numpy'],
  ['pd', 'pandas'],
  ['plt', 'matplotlib.pyplot'],
];
/** Attributes that lead from a library's value to one of plain Python or of another library. */
const LEAVES_LIBRARY =
  /^(?:to_(?!frame|datetime|numeric|period|timestamp)\w+|read_html|tolist|values|columns|index|shape|item|items|keys|unique|iloc|loc|at|iat|apply|pipe|get|pop|attrs|groups|\w*Index|HDFStore|\w+_range)$/;

const isName = (token: Token | undefined): token is Token =>
  token !== undefined && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(token.text) && !/String/.test(token.kind);

function statementsOf(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'Newline' || token.kind === 'Semi') statements.push([]);
    else if (token.kind !== 'Indent' && token.kind !== 'Dedent') statements.at(-1)?.push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

/** For the index of each opening bracket, that of its closing one. */
function pairBrackets(tokens: Token[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    if (/^L(?:par|sqb|brace)$/.test(kind)) open.push(index);
    else if (/^R(?:par|sqb|brace)$/.test(kind)) pairs.set(open.pop() ?? -1, index);
  });
  return pairs;
}

function dottedAt(tokens: Token[], from: number): Token[] {
  const parts: Token[] = [];
  for (let at = from, token = tokens[at]; isName(token); token = tokens[(at += 2)]) {
    parts.push(token);
    if (tokens[at + 1]?.kind !== 'Dot' || parts.length > 12) break;
  }
  return parts;
}

const joined = (parts: Token[]): string => parts.map(({ text }) => text).join('.');
const spanOf = (parts: Token[]): { start: number; end: number } => ({
  start: parts[0]?.start ?? 0,
  end: parts.at(-1)?.end ?? 0,
});

function callAt(code: string, tokens: Token[], pairs: Map<number, number>, open: number): Call | null {
  const close = pairs.get(open);
  const [first, last] = [tokens[open], tokens[close ?? -1]];
  if (first?.kind !== 'Lpar' || close === undefined || !last) return null;
  const keywords: Argument[] = [];
  for (let at = open + 1, from = at; at <= close; at = (pairs.get(at) ?? at) + 1) {
    if (at < close && tokens[at]?.kind !== 'Comma') continue;
    const [name, value, end] = [tokens[from], tokens[from + 2], tokens[at - 1]?.end];
    if (name && value && end && tokens[from + 1]?.kind === 'Equal') {
      keywords.push({
        start: name.start,
        end: name.end,
        name: name.text,
        value: code.slice(value.start, end),
        valueEnd: end,
      });
    }
    from = at + 1;
  }
  return { keywords, inside: code.slice(first.end, last.start) };
}

export class PythonUses implements UseReader {
  /** Each local name's full name; `null` for a name that is the post's own. */
  private readonly names = new Map<string, string | null>(CONVENTIONS);
  /** Names brought in by `from`, whose own removal is reported at the import. */
  private readonly fromImports = new Set<string>();
  /** Variables that hold a value of a library, with that library. */
  private readonly values = new Map<string, string>();

  private readonly modules = new Set<string>();

  private spell(name: string): string | null {
    // Unlike the other packages here, urllib does not load its own modules.
    const part = /^urllib\.\w+/.exec(name)?.[0];
    if (part && !this.modules.has(part)) return null;
    if (name.startsWith('builtins.')) return this.names.has(name.slice(9)) ? null : name.slice(9);
    const reaching = [...this.names].filter(([, full]) => full !== null && `${name}.`.startsWith(`${full}.`));
    const [alias, full] = reaching.toSorted((a, b) => (b[1]?.length ?? 0) - (a[1]?.length ?? 0))[0] ?? [];
    return alias && full ? alias + name.slice(full.length) : null;
  }

  read(code: string): Use[] {
    const statements = statementsOf(pythonTokens(code));
    for (const statement of statements) this.noteOwnNames(statement);
    const guarded =
      /except\b.{0,40}(?:Import|ModuleNotFound|Attribute|Name)Error|version_info|hasattr\(/.test(code);
    return statements
      .flatMap((tokens) => {
        if (tokens[0]?.kind === 'Import') return this.readImport(tokens);
        return tokens[0]?.kind === 'From' ? this.readFrom(code, tokens) : this.readStatement(code, tokens);
      })
      .map((use) => ({ ...use, guarded }));
  }

  /** Functions, classes, parameters and loop variables hide whatever had their name. */
  private noteOwnNames(tokens: Token[]): void {
    const isDefinition = tokens.slice(0, 2).some(({ kind }) => kind === 'Def');
    let inTargets = false;
    tokens.forEach((token, index) => {
      const before = tokens[index - 1]?.kind ?? '';
      if (token.kind === 'For' || token.kind === 'Lambda') inTargets = true;
      else if (token.kind === 'In' || token.kind === 'Colon') inTargets = false;
      const isParameter = isDefinition && /^(?:Lpar|Comma|Star|DoubleStar)$/.test(before);
      const isAlias = before === 'As' && !/^(?:Import|From)$/.test(tokens[0]?.kind ?? '');
      if (
        token.kind !== 'Identifier' ||
        !(inTargets || isParameter || isAlias || before === 'Def' || before === 'Class')
      )
        return;
      this.names.set(token.text, null);
    });
  }

  private bind(alias: string, full: string, isFrom: boolean): void {
    this.names.set(alias, full);
    if (isFrom) this.fromImports.add(alias);
    else this.fromImports.delete(alias);
  }

  private readImport(tokens: Token[]): Use[] {
    return tokens.flatMap((token, index): Use[] => {
      if (token.kind !== 'Import' && token.kind !== 'Comma') return [];
      const parts = dottedAt(tokens, index + 1);
      const alias =
        tokens[index + parts.length * 2]?.kind === 'As' ? tokens[index + parts.length * 2 + 1] : undefined;
      const name = joined(parts);
      const root = parts[0]?.text ?? '';
      this.modules.add(name);
      this.bind(alias?.text ?? root, alias ? name : root, false);
      // The module keeps the name that the rest of the post knows it by.
      const rename = (to: string): Edit | null => {
        if (alias?.text === to) return { start: spanOf(parts).start, end: alias.end, replacement: to };
        if (alias) return { ...spanOf(parts), replacement: to };
        return parts.length === 1 ? { ...spanOf(parts), replacement: `${to} as ${name}` } : null;
      };
      return [{ kind: 'import', name, ...spanOf(parts), call: null, rename }];
    });
  }

  private readFrom(code: string, tokens: Token[]): Use[] {
    const module = dottedAt(tokens, 1);
    const keyword = tokens.findIndex(({ kind }) => kind === 'Import');
    const items = tokens.flatMap((token, index) => {
      const follows = index > keyword && /^(?:Import|Comma|Lpar)$/.test(tokens[index - 1]?.kind ?? '');
      if (keyword < 0 || !follows || !(token.kind === 'Star' || isName(token))) return [];
      return [{ token, alias: tokens[index + 1]?.kind === 'As' ? tokens[index + 2] : undefined }];
    });
    const from = tokens[1]?.kind === 'Identifier' ? joined(module) : '.';
    return items.map(({ token, alias }): Use => {
      this.bind((alias ?? token).text, `${from}.${token.text}`, true);
      const rename = (to: string): Edit | null => {
        const dot = to.lastIndexOf('.');
        const [newModule, newName] = [to.slice(0, Math.max(0, dot)), to.slice(dot + 1)];
        const item = newName === token.text || alias ? newName : `${newName} as ${token.text}`;
        if (newModule === from) return { start: token.start, end: token.end, replacement: item };
        if (newModule === 'builtins') return null;
        if (dot >= 0 && newName === token.text) return { ...spanOf(module), replacement: newModule };
        if (items.length > 1 || code.slice(tokens[0]?.start, token.end).includes('(')) return null;
        return {
          start: tokens[0]?.start ?? 0,
          end: token.end,
          replacement: `${dot < 0 ? '' : `from ${newModule} `}import ${item}`,
        };
      };
      return {
        kind: 'from',
        name: `${from}.${token.text}`,
        start: token.start,
        end: token.end,
        call: null,
        rename,
        statement: { ...spanOf(tokens), size: items.length },
      };
    });
  }

  private readStatement(code: string, tokens: Token[]): Use[] {
    const pairs = pairBrackets(tokens);
    const uses: Use[] = [];
    const equals = tokens.findIndex(({ kind }) => kind !== 'Identifier' && kind !== 'Comma');
    const targets = tokens[equals]?.kind === 'Equal' ? tokens.slice(0, equals).filter(isName) : [];
    const isBraced = tokens[equals + 1]?.kind === 'Lbrace' && pairs.get(equals + 1) === tokens.length - 1;
    let assigned = isBraced ? 'dict' : undefined;
    tokens.forEach((token, index) => {
      if (
        token.kind !== 'Identifier' ||
        tokens[index - 1]?.kind === 'Dot' ||
        tokens[index + 1]?.kind === 'Equal'
      )
        return;
      if (targets.length > 0 && index < equals) return;
      const chain = this.readChain(code, tokens, pairs, index, uses);
      if (targets.length > 0 && index === equals + 1 && chain.next >= tokens.length) assigned = chain.library;
    });
    for (const { text } of targets) {
      this.names.set(text, null);
      if (assigned) this.values.set(text, assigned);
      else this.values.delete(text);
    }
    return uses;
  }

  /** Follows `a.b(…).c[…]` from its first name, and says which library its value is of. */
  private readChain(
    code: string,
    tokens: Token[],
    pairs: Map<number, number>,
    from: number,
    uses: Use[],
  ): { library: string | undefined; next: number } {
    const parts = dottedAt(tokens, from);
    const root = parts[0]?.text ?? '';
    const known = this.names.get(root);
    let library = known ? undefined : this.values.get(root);
    let at = from + 1;
    if (known !== null && !library) {
      parts.forEach((_, index) => {
        const some = parts.slice(0, index + 1);
        const name = [known ?? `builtins.${root}`, ...some.slice(1).map(({ text }) => text)].join('.');
        const rename = (to: string): Edit | null => {
          const replacement = this.spell(to);
          return replacement === null ? null : { ...spanOf(some), replacement };
        };
        const call = callAt(code, tokens, pairs, from + index * 2 + 1);
        const isImported = index === 0 && known !== undefined;
        if (!isImported || this.fromImports.has(root))
          uses.push({ kind: 'name', name, ...spanOf(some), call, rename, isImported });
      });
      at = from + parts.length * 2 - 1;
      const isMaker = known && !LEAVES_LIBRARY.test(parts.at(-1)?.text ?? '') && tokens[at]?.kind === 'Lpar';
      library = isMaker ? known.split('.', 1)[0] : root === 'dict' && parts.length === 1 ? 'dict' : undefined;
    }
    for (; at < tokens.length;) {
      const close = pairs.get(at);
      const member = tokens[at + 1];
      if (close !== undefined) {
        if (library === 'dict' && tokens[at]?.kind === 'Lsqb') library = undefined;
        at = close + 1;
      } else if (tokens[at]?.kind === 'Dot' && isName(member)) {
        const { start, end } = member;
        const call = callAt(code, tokens, pairs, at + 2);
        const rename = (replacement: string): Edit => ({ start, end, replacement });
        if (library)
          uses.push({
            kind: 'member',
            name: `${library}#${member.text}`,
            start,
            end,
            call,
            rename,
          });
        if (LEAVES_LIBRARY.test(member.text) || library === 'dict') library = undefined;
        at += 2;
      } else break;
    }
    return { library, next: at };
  }
}
