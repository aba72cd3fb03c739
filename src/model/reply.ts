import { z } from 'zod';
import { ModelFault, oneLine, withoutKey } from './fault.ts';

const words = z.string().nullish();

const Completion = z.object({
  choices: z.array(
    z.object({
      finish_reason: words,
      message: z.object({
        content: z.union([z.string(), z.array(z.object({ type: words, text: words }))]).nullish(),
        refusal: words,
        reasoning_content: words.catch(null),
        reasoning: words.catch(null),
      }),
    }),
  ),
});

const count = z.number().int().nonnegative().catch(0);
const Usage = z.object({ usage: z.object({ prompt_tokens: count, completion_tokens: count }) });

export function usageOf(completion: unknown): { input: number; output: number } {
  const usage = Usage.safeParse(completion).data?.usage;
  return { input: usage?.prompt_tokens ?? 0, output: usage?.completion_tokens ?? 0 };
}

/** The outermost `{…}` stretches of a text, in order. */
function objectsIn(text: string): string[] {
  const objects: string[] = [];
  let depth = 0;
  let start = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === '\\') at++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = depth > 0;
    else if (character === '{' && depth++ === 0) start = at;
    else if (character === '}' && depth > 0 && --depth === 0) objects.push(text.slice(start, at + 1));
  }
  return objects;
}

/** Some chat templates open the thought themselves, so only its closing tag is in the reply. */
function afterThinking(content: string): string {
  if (content.trimStart().startsWith('{') && content.trimEnd().endsWith('}') && isJson(content))
    return content;
  const closing = /<\/think(?:ing)?>/.exec(content);
  if (closing) return content.slice(closing.index + closing[0].length);
  return /^\s*<think/.test(content) ? '' : content;
}

function isJson(text: string): boolean {
  return parseJson(text, null) !== undefined;
}

function parseJson(text: string, key: string | null): unknown {
  try {
    return JSON.parse(text, (_, value: unknown) =>
      typeof value === 'string' ? withoutKey(value, key) : value,
    );
  } catch {
    return undefined;
  }
}

/** The model's answer, wherever the server put it. Anything short of a whole, valid answer is a fault. */
export function answerIn<T>(completion: unknown, schema: z.ZodType<T>, key: string | null): T {
  const choice = Completion.safeParse(completion).data?.choices[0];
  if (!choice) throw new ModelFault('its reply was malformed (not a chat completion)');
  const { content, refusal, reasoning_content, reasoning } = choice.message;
  if (refusal) throw new ModelFault(`it refused (“${oneLine(withoutKey(refusal, key), 120)}”)`);
  if (choice.finish_reason === 'content_filter') {
    throw new ModelFault("the server's content filter withheld the reply");
  }
  if (choice.finish_reason === 'length') {
    throw new ModelFault('its reply was cut off at the length limit', { cut: true });
  }
  const written = Array.isArray(content) ? content.map((part) => part.text ?? '').join('') : (content ?? '');
  const text = afterThinking(written.trim() || reasoning_content || reasoning || '');
  if (text.trim() === '') throw new ModelFault('its reply was empty');
  const objects = objectsIn(text);
  // Only the last can be the answer: any before it are drafts, or the prompt's own example.
  const answer = schema.safeParse(parseJson(objects.at(-1) ?? '', key));
  if (answer.success) return answer.data;
  if (objects.length === 0 && /^\W*(I['’]m sorry|Sorry|I (cannot|can['’]t|won['’]t))/i.test(text)) {
    throw new ModelFault(`it refused (“${oneLine(withoutKey(text, key), 120)}”)`);
  }
  throw new ModelFault('its reply was malformed (not the JSON that was asked for)');
}
