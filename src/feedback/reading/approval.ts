import { BE, matchAt, opening } from './phrase.ts';

/**
 * `save` asks in so many words, and `praise` gives a verdict. A `nod` may only acknowledge the last reply, and
 * `chat` says nothing of the post.
 */
export type Assent = 'save' | 'praise' | 'nod' | 'chat';

const WHOLE =
  '(?:(?:all|all of) )?(?:the|this|these|those|your|my) (?:(?:whole|entire|new|final|proposed|suggested) )?(?:post|draft|file|thing|lot|article|document|diff|version|result|changes|fixes|edits|corrections|suggestions)|all (?:changes|fixes|edits|corrections|suggestions)|all of (?:it|them|this|that)|(?:it|this|that|they|them|these|those)(?: all)?|everything|all|changes|fixes|edits|draft|file|post';
export const GOOD =
  'good|great|fine|perfect|excellent|ok(?:ay)?|alright|all right|right|correct|lovely|nice|brilliant|wonderful|fantastic|awesome|amazing|superb|splendid|beautiful|solid|spot[ -]on|acceptable|approved|in order';
const VERY = '(?:(?:all|very|really|absolutely|totally|perfectly|just|pretty|quite|super|now) )*';
const TO_ME = '(?: (?:to|by|with|for) (?:me|us)| now| here| overall| (?:on|from) my (?:end|side))*';
const READY = '(?:good|ready|ok(?:ay)?|fine|clear|safe) to (?:go|save|ship|publish|merge)|ready';

const PHRASES: [Assent, RegExp][] = [
  [
    'chat',
    opening`(?:many )?thank(?:s| you)(?: (?:a lot|so much|very much|again|for (?:that|this|(?:the|your) (?:help|review|fixes|work))))?|thx|ty|ta|cheers|please|pls|plz|hi|hello|hey|sorry|much appreciated|(?:gotta|got to|must) (?:run|go|dash)|(?:good|nice|great) catch(?:es)?|no (?:notes|issues|problems|objections?|complaints|(?:further|more|other) (?:changes|comments|edits|notes))(?: from me)?|nothing (?:else|more|to add)|that(?:'s| is) (?:all|it|everything)(?=$|,| thank)|(?:I(?:'m| am)|we(?:'re| are)) (?:done|finished)(?=$|,)|[🙏🙂😊😀🎉]|:-?\)`,
  ],
  [
    'save',
    opening`(?:(?:you (?:can|may)|let'?s|feel free to|I(?:'d| would) like (?:you )?to|I want (?:you )?to|go ahead(?: and)?|time to|happy to|(?:accept|apply)(?: it| them)? and) )?(?:save|ship|publish|commit|merge|finali[sz]e)(?: ${WHOLE})?(?: (?:now|away|to disk|as (?:it )?is|as it stands|(?:and|[&+]) (?:close|exit|finish|quit)))*|(?:write|store) ${WHOLE}(?: out| to disk)?|(?:hit|click|press) save|(?:ctrl|cmd)[ +-]s|(?:it|this) can be saved`,
  ],
  [
    'praise',
    opening`(?:(?:I|we) )?(?:approve|sign off on)(?: (?:of )?${WHOLE})?|(?:I|we) accept(?: ${WHOLE})?|\+1|${WHOLE} (?:approved|accepted)|signed off|lgtm|sgtm|go ahead|go for it|green light|thumbs up|(?:👍|✅|👌|🚀|✔)[\u{FE0F}\u{1F3FB}-\u{1F3FF}]?`,
  ],
  [
    'praise',
    opening`(?:${WHOLE}${BE}|we(?:'re| are)|I(?:'m| am)|(?:all )?(?:looks?|looking|seems?|sounds?|reads?)) ${VERY}(?:${READY}|${GOOD}|well|(?<!(?:m|re) )done|all set)${TO_ME}|${VERY}${READY}|(?:all|everything) ${VERY}(?:${GOOD}|set|done|clear)${TO_ME}`,
  ],
  [
    'praise',
    opening`(?:I(?:'m| am) |we(?:'re| are) )?${VERY}(?:happy|satisfied) with ${WHOLE}${TO_ME}|(?:I(?:'m| am)|we(?:'re| are)) ${VERY}(?:happy|satisfied)${TO_ME}|(?:I )?(?:love|like) (?:it|this)|(?:(?:it|that|this) )?works for me|that works|(?:good|great|nice|excellent) (?:job|work|stuff)|well done|that'?ll do`,
  ],
  [
    'praise',
    opening`(?:ok(?:ay)?|alright|all right) (?:to|by|with|for) me|${VERY}(?!ok|al+ ?right|right|correct|nice)${GOOD}${TO_ME}`,
  ],
  ['nod', opening`ok(?:ay)?|alright|all right|nice|done|accepted`],
  ['chat', opening`yes|yep|yeah|yup|sure|right|cool|well|hm+|oh|actually|so|and|then|now|just|I think`],
];

const STRENGTH: Assent[] = ['chat', 'nod', 'praise', 'save'];

export function strongest(assents: Assent[]): Assent {
  return STRENGTH.findLast((each) => assents.includes(each)) ?? 'chat';
}

/** What a clause comes to if it holds nothing but assent and courtesies, and `null` if it holds any other word. */
export function assentOf(clause: string): Assent | null {
  const text = clause.replace(/(?<=\S)(?=\p{Extended_Pictographic})/gu, ' ');
  // For each offset that some run of phrases reaches, the strongest of them.
  const reached = new Map<number, Assent>([[0, 'chat']]);
  for (let at = 0; at < text.length; at++) {
    const before = reached.get(at);
    if (!before) continue;
    for (const [assent, pattern] of PHRASES) {
      const match = matchAt(pattern, text, at);
      if (!match) continue;
      const next = Math.min(text.length, at + match[0].length + 1);
      reached.set(next, strongest([before, assent, reached.get(next) ?? 'chat']));
    }
  }
  return reached.get(text.length) ?? null;
}
