import { z } from 'zod';
import { FLAVOURS } from '../../document/flavour.ts';
import { DIALECTS } from '../../document/house-style.ts';
import { StetError } from '../../document/stet-error.ts';
import type { ReviewService } from '../contract.ts';

type Method = keyof ReviewService;

const text = z.string();
const filled = z.string().trim().min(1);
const path = z
  .string()
  .min(1)
  .refine((value) => !value.includes('\0'), 'Not a path');
const offset = z.int().nonnegative();
const serverAddress = z.url({ protocol: /^https?$/, error: 'Expected an http or https address' });
const breakpoints = z.array(z.enum(['mergeFixes', 'checkHtml']));
const thread = z.object({ thread: text });
/** JSON has no `undefined`, so a missing argument may arrive as `null`. */
const nothing = z.unknown().transform(() => undefined);

const options = z
  .object({
    dialect: z.enum(DIALECTS),
    flavour: z.enum(FLAVOURS),
    runCode: z.boolean(),
    python: path,
    checkLinks: z.boolean(),
    allowPrivateLinks: z.boolean(),
    model: filled,
    baseUrl: serverAddress,
    noCache: z.boolean(),
    breakpoints,
  })
  .partial()
  .optional();

const INPUTS: { [Name in Method]: z.ZodType<Parameters<ReviewService[Name]>[0]> } = {
  open: z.object({ paths: z.array(path), options }),
  openContent: z.object({ name: filled, base64: text, options }),
  openSample: nothing,
  threads: z
    .object({ search: text.optional() })
    .nullish()
    .transform((input) => input ?? undefined),
  thread,
  rename: thread.extend({ name: filled.max(300) }),
  remove: thread,
  decide: thread.extend({ ids: z.array(text), status: z.enum(['proposed', 'accepted', 'rejected']) }),
  choose: thread.extend({ id: text, replacement: text }),
  editDraft: thread.extend({ from: text, to: text }),
  undo: thread,
  redo: thread,
  silence: thread.extend({ id: text, how: z.enum(['dictionary', 'never']) }),
  feedback: thread.extend({
    text: text.max(20_000),
    selection: z.object({ start: offset, end: offset }).optional(),
    draft: text.optional(),
  }),
  save: thread.extend({ draft: text.optional(), saveAs: path.optional(), asUtf8: z.boolean().optional() }),
  restoreOriginal: thread,
  proceed: thread,
  checkAgain: thread.extend({ options }),
  retry: thread,
  stop: thread,
  planRun: thread,
  runCode: thread.extend({ consent: z.enum(['once', 'folder']) }),
  graph: nothing,
  history: thread,
  compare: thread.extend({ from: text, to: text }),
  goBack: thread.extend({ checkpoint: text }),
  preview: thread.extend({ allowRemote: z.boolean().optional() }),
  exportThread: thread.extend({ as: z.enum(['markdown', 'html', 'patch', 'report', 'record']) }),
  settings: nothing,
  updateSettings: z
    .object({
      dialect: z.enum(DIALECTS).nullable(),
      python: path.nullable(),
      checkLinks: z.boolean(),
      allowPrivateLinks: z.boolean(),
      breakpoints,
      trustedFolders: z.array(path),
      model: z
        .object({
          enabled: z.boolean(),
          preset: z.enum(['openai', 'ollama', 'lmstudio', 'other']),
          baseUrl: text,
          name: text,
        })
        .refine(
          ({ enabled, baseUrl }) => !enabled || serverAddress.safeParse(baseUrl).success,
          'Expected an http or https address',
        ),
      words: z.array(text),
      never: z.array(z.object({ rule: text, original: text })),
    })
    .partial(),
  setKey: z.object({ key: text.nullable() }),
  listModels: z.object({ baseUrl: serverAddress }),
  testModel: z.object({ baseUrl: serverAddress, name: text }),
  takeLaunched: nothing,
};

/** The same service, with every input checked and every fault put through `explain`. */
export function validated(service: ReviewService, explain: (error: unknown) => unknown): ReviewService {
  const guard = (method: Method) => async (input: unknown) => {
    const parsed = INPUTS[method].safeParse(input);
    if (!parsed.success) {
      const [issue] = parsed.error.issues;
      throw new StetError(`Bad ${issue?.path.join('.') || 'input'} for ${method}: ${issue?.message}.`);
    }
    try {
      return await (service[method] as (input: unknown) => Promise<unknown>)(parsed.data);
    } catch (error) {
      throw explain(error);
    }
  };
  const methods = (Object.keys(INPUTS) as Method[]).map((method) => [method, guard(method)]);
  return Object.fromEntries(methods) as ReviewService;
}
