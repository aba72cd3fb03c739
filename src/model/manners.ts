/** The form of a request, and how it gives way to what a server and its model turn out to need. */
import type { ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
import { z } from 'zod';
import type { Refused } from './server.ts';

/** A kind of question. The prompt describes the schema too, as llama.cpp does not show it to the model. */
export interface Job<T> {
  name: string;
  prompt: string;
  schema: z.ZodType<T>;
}

/** Each field steps down its list as the server refuses a request. */
export interface Manners {
  format: 'json_schema' | 'json_object' | 'none';
  /** Ollama needs `max_tokens` and a temperature; reasoning models refuse both. */
  tuning: 'plain' | 'reasoning' | 'none';
  /** Thinking counts against the cap on a reply, so the least that the server takes is asked for. */
  thinking: 'none' | 'low' | 'unsaid';
  system: boolean;
  /** The model ran out of room, as one does that thinks regardless or that loops at temperature 0. */
  roomy: boolean;
}

export const BEST_MANNERS: Manners = {
  format: 'json_schema',
  tuning: 'plain',
  thinking: 'none',
  system: true,
  roomy: false,
};

const ROOMY_TOKENS = 16_384;

export function mannersAfter({ status, detail }: Refused, manners: Manners): Manners | null {
  if (![400, 422, 500, 501].includes(status)) return null;
  const { format, tuning, thinking, system } = manners;
  if (thinking !== 'unsaid' && /reasoning.?effort|reasoning value|\bthink|budget/i.test(detail)) {
    const isUnknown = /unrecognized|unknown|extra|unsupported.parameter/i.test(detail);
    return { ...manners, thinking: thinking === 'none' && !isUnknown ? 'low' : 'unsaid' };
  }
  if (tuning !== 'none' && /temperature|max_(completion_)?tokens/i.test(detail)) {
    return { ...manners, tuning: tuning === 'plain' ? 'reasoning' : 'none' };
  }
  if (format !== 'none' && /response.?format|json.?(schema|object|mode)|structured/i.test(detail)) {
    return { ...manners, format: format === 'json_schema' ? 'json_object' : 'none' };
  }
  if (system && /\b(system|developer)\b/i.test(detail) && /role|instruction|message/i.test(detail)) {
    return { ...manners, system: false };
  }
  // Some servers do not say what they refuse. The field that the fewest know is the likeliest.
  return thinking !== 'unsaid' && status < 500 ? { ...manners, thinking: 'unsaid' } : null;
}

function jsonSchemaOf(schema: z.ZodType): Record<string, unknown> {
  const { $schema: _, ...plain } = z.toJSONSchema(schema);
  return plain;
}

/** Room to quote all of the input, at four characters a token. With a whole chunk it fits a context of 4,096. */
function tokensFor(input: string): number {
  return Math.min(2000, 500 + Math.ceil(input.length / 4));
}

export function bodyOf(
  model: string,
  job: Job<unknown>,
  input: string,
  manners: Manners,
): ChatCompletionCreateParamsNonStreaming {
  const tunings = {
    plain: manners.roomy ? { max_tokens: ROOMY_TOKENS } : { temperature: 0, max_tokens: tokensFor(input) },
    reasoning: { max_completion_tokens: ROOMY_TOKENS * (manners.roomy ? 2 : 1) },
    none: {},
  };
  const body: ChatCompletionCreateParamsNonStreaming = {
    model,
    messages: manners.system
      ? [
          { role: 'system', content: job.prompt },
          { role: 'user', content: input },
        ]
      : [{ role: 'user', content: `${job.prompt}\n\n${input}` }],
    ...tunings[manners.tuning],
  };
  if (manners.thinking !== 'unsaid') body.reasoning_effort = manners.thinking;
  if (manners.format === 'json_object') body.response_format = { type: 'json_object' };
  if (manners.format === 'json_schema') {
    const json_schema = { name: job.name, strict: true, schema: jsonSchemaOf(job.schema) };
    body.response_format = { type: 'json_schema', json_schema };
  }
  return body;
}
