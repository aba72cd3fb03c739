import type { ElementContent } from 'hast';
import dockerfile from 'highlight.js/lib/languages/dockerfile';
import elixir from 'highlight.js/lib/languages/elixir';
import haskell from 'highlight.js/lib/languages/haskell';
import julia from 'highlight.js/lib/languages/julia';
import powershell from 'highlight.js/lib/languages/powershell';
import scala from 'highlight.js/lib/languages/scala';
import { common, createLowlight } from 'lowlight';

/** Some grammars backtrack, so a very long block stays plain. */
const MAX_LENGTH = 20_000;

const lowlight = createLowlight({ ...common, dockerfile, elixir, haskell, julia, powershell, scala });

export function highlight(code: string, language: string): ElementContent[] {
  if (code.length > MAX_LENGTH || !lowlight.registered(language)) return [{ type: 'text', value: code }];
  return lowlight.highlight(language, code).children as ElementContent[];
}
