import { defineRule } from '../rule.ts';

export const flagLosesDashes = defineRule({
  id: 'render/flag-loses-dashes',
  summary: 'The two hyphens of a command’s option become one dash, so readers who copy it get an error.',
  examples: [
    { post: 'Add --force to skip it.', flavour: 'hugo', queried: '--force' },
    { post: 'Add --log-level=debug.', flavour: 'jekyll', queried: '--log-level=debug' },
    { post: 'Add --force to skip it.', flavour: 'quarto', queried: '--force' },
    { post: 'Add --force to skip it.', flavour: 'hexo', queried: '--force' },
    { post: 'Add --force to skip it.', flavour: 'astro', queried: '--force' },
    { post: 'Add _--force_ to skip it.', flavour: 'mdbook', queried: '--force' },
    { post: 'Add -f/--force to skip it.', flavour: 'hugo', queried: '--force' },
    { post: 'Add --force to skip it.', flavour: 'mkdocs' },
    { post: 'Add `--force` -- or not--to skip it.', flavour: 'hugo' },
    { post: 'It is slow --very slow-- at first.', flavour: 'hugo' },
  ],
  check: (page) =>
    (page.does('smartDashes')
      ? page.search(
          /(?<=(?:^|[\s("“'‘[*])(?:_{1,2}|-\w[/|])?)--[a-z][a-zA-Z\d]*(?:[-_][a-zA-Z\d]+)*(?:=[\w./-]*[a-zA-Z\d])?/g,
        )
      : []
    )
      // Dashes around an aside come in pairs.
      .filter(
        ({ end }) => !/^[^.\r\n]{0,120}?[\p{L},!?]--(?![\w-])/u.test(page.text.slice(end - 1, end + 130)),
      )
      .map(({ start, end, groups: [flag] }) => ({
        start,
        end,
        message: `${page.generator.name} turns two hyphens into a dash, so this option will not work when it is copied. Set it as code.`,
        alternatives: [`\`${flag}\``],
      })),
});
