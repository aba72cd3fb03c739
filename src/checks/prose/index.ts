import type { Linter } from 'harper.js';
import type { Cache } from '../../document/cache.ts';
import type { CheckResult, Flag } from '../../document/finding.ts';
import type { Dialect, HouseStyle } from '../../document/house-style.ts';
import type { Passage } from '../../document/passage.ts';
import type { Post } from '../../document/post.ts';
import { toSourceEdit } from '../../document/prose/to-source.ts';

export interface ProseChecker {
  warmUp(): Promise<void>;
  check(
    post: Post,
    passages: Passage[],
    style: HouseStyle,
  ): Promise<CheckResult & { dialect: Dialect | null }>;
}

export function createProseChecker(_tools: {
  readResource(name: string): Uint8Array;
  cache: Cache;
}): ProseChecker {
  let loading: Promise<Linter> | undefined;
  const load = (): Promise<Linter> =>
    (loading ??= (async () => {
      const [{ LocalLinter }, { binary }] = await Promise.all([
        import('harper.js'),
        import('harper.js/binary'),
      ]);
      const linter = new LocalLinter({ binary });
      const wanted = ['SpellCheck', 'RepeatedWords', 'AnA', 'ThenThan', 'ItsPossessive'];
      const rules = Object.keys(await linter.getDefaultLintConfig());
      await linter.setLintConfig(Object.fromEntries(rules.map((rule) => [rule, wanted.includes(rule)])));
      return linter;
    })());
  return {
    warmUp: async () => void (await load()),
    async check(post, passages, style) {
      const linter = await load();
      const flags: Flag[] = [];
      for (const passage of passages) {
        for (const lint of await linter.lint(passage.text, { language: 'plaintext' })) {
          const { start, end } = lint.span();
          const replacement = lint.suggestions()[0]?.get_replacement_text();
          if (replacement === undefined || /^.+[A-Z]/.test(lint.get_problem_text())) continue;
          const edit = toSourceEdit(post.text, passage, { start, end, replacement });
          if (!edit) continue;
          const category = lint.lint_kind() === 'Spelling' ? 'spelling' : 'grammar';
          const rule = category === 'spelling' ? 'spelling/misspelling' : 'grammar/usage';
          flags.push({
            ...edit,
            category,
            rule,
            message: lint.message(),
            ...(passage.quoted && { replacement: null }),
          });
        }
      }
      return { flags, notes: [], dialect: style.dialect ?? null };
    },
  };
}
