/** Reads the words that are to go into the post. Unquoted, they must not be words about the post. */
import type { Words } from '../doing/hits.ts';
import type { Scene } from './arguments.ts';
import { marksOf, quotationOf, RUNS_ON, unmask, unquoted } from './phrase.ts';
import { namesATreatment } from './vocabulary.ts';

export interface NewWords {
  words: string;
  /** Without marks, they may describe new words instead of giving them. */
  marks: Words['marks'];
}

const DESCRIBES =
  /^(?:something|anything|some |whatever|what |how |be |make |sound |more |less |fewer |an? (?:\w+er|more|less|different|new|real|proper)\b|(?:the |its )?(?:original|correct|right|same)\b|(?:the|its|their) (?:actual|real|proper|full|exact|specific|official|latest|current)\b|(?:british|american|uk|us) |(?:match|avoid|reflect|include|mention|explain|show|\w+ify|\w{4,}i[sz]e) )/i;
/** After "Title:", these are an opinion of it. */
const A_VERDICT =
  /^(?:Too|Not|Needs?|OK|Okay|Fine|Good|Great|Lovely|TB[CD]|Should|Could|Can|Maybe|Please|Shorter|A bit)(?:$| \p{Ll})/u;
const A_PLACE =
  / (?:in|on|at|under|inside|near|after|before) (?:the|this|that|my|our|all|every|each|lines?|paragraphs?|sections?)\b/i;

const LANGUAGE =
  /^(?:bash|sh|shell|console|c|cpp|csharp|css|diff|dockerfile|go|hcl|html|ini|java|javascript|js|jsx?|json|julia|kotlin|markdown|php|python|r|ruby|rust|sql|swift|text|toml|tsx?|typescript|xml|ya?ml)$/i;

export function readNew(typed: string, { quotations }: Scene): NewWords | null {
  const words = typed.replace(
    /^(?:the (?:word|term|phrase) |(?:just|simply) |an? (?=⟦))| (?:instead|now)$/gi,
    '',
  );
  const quotation = quotationOf(words, quotations);
  if (quotation) return { words: quotation.text, marks: marksOf(quotation) };
  const isNamed = /^the (?:word|term|phrase) /i.test(typed);
  if (words.includes('⟦') || [RUNS_ON, DESCRIBES, A_PLACE].some((each) => each.test(words))) return null;
  if (!isNamed && namesATreatment(words)) return null;
  return { words: words.replace(/^nothing$/i, ''), marks: isNamed ? 'quotes' : 'none' };
}

/** A whole line of text is known by its capital, and runs to the end of the clause. */
export function readLine(typed: string, scene: Scene): NewWords | null {
  if (quotationOf(typed, scene.quotations)) return readNew(typed, scene);
  const isLine =
    /^[\p{Lu}\d]/u.test(typed) &&
    !namesATreatment(typed) &&
    !A_VERDICT.test(typed) &&
    !DESCRIBES.test(typed.replace(/^\p{Lu}\p{Ll}*(?<!thing) (?=\S+ \S|\p{Lu})/u, '_')) &&
    !/^H\d$|, (?!\p{Lu}|\d{4}$)| (?:throughout|everywhere|instead|because .*)$/u.test(typed);
  return isLine ? { words: unmask(typed, scene.quotations), marks: 'quotes' } : null;
}

/** In a title, only a word with a capital may follow what would end other words. */
export function readTitle(typed: string, scene: Scene): NewWords | null {
  const runsOn = RUNS_ON.test(typed.replace(/: |(?:,| [-–—]| and| or| but| not) (?=\p{Lu}|\d{4}$)/gu, ' '));
  return runsOn ? null : readLine(typed, scene);
}

export function readLanguage(typed: string, scene: Scene): NewWords | null {
  const words = unquoted(typed, scene.quotations);
  return LANGUAGE.test(words) ? { words, marks: 'quotes' } : null;
}
