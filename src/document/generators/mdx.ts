import type { Generator } from './generator.ts';

export const mdx: Generator = {
  id: 'mdx',
  name: 'MDX',
  flavour: 'mdx',
  slugs: 'github',
  quirks: ['jsx', 'components', 'closesEmptyTags', 'htmlSpansBlankLines', 'markdownInAllHtml', 'colonBlocks'],
  signs: [
    ['body', /^import (?:[^\r\n]{1,200} from )?['"][^'"\r\n]+['"];?$|^export (?:const|default|function) /m],
  ],
  hints: [['body', /\{\/\*|^<([A-Z][a-z]\w+)[ >][^]{0,5000}?^<\/\1>|^<[A-Z][a-z]\w+ [^<>]{0,500}\/>/m]],
  // For a post that does not compile: the values of attributes, and imports and exports.
  syntax: {
    value: /(?<=\w=)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,2000}\}){0,2000}\}){1,2000}\}/,
    silent: /^(?:import|export) (?:.+(?:\r\n?|\n)(?=.))*.*/,
  },
};
