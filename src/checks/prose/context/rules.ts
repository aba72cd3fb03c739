import type { ContextRule } from '../rule.ts';
import { extraWord } from '../rules/extra-word.ts';
import { missingWord } from '../rules/missing-word.ts';
import { wordForm } from '../rules/word-form.ts';
import { wrongWord } from '../rules/wrong-word.ts';

/** The network was trained on these, and the judge fitted to them, in this order. */
export const CONTEXT_RULES: ContextRule[] = [wrongWord, wordForm, missingWord, extraWord];
