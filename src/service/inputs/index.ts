import { StetError } from '../../document/stet-error.ts';
import type { ReviewService } from '../contract.ts';
import { ARCHIVE_INPUTS } from './archive.ts';
import { CLOSE_READ_INPUTS } from './close-read.ts';
import { FEEDBACK_INPUTS } from './feedback.ts';
import type { Inputs } from './fields.ts';
import { HANDING_BACK_INPUTS } from './handing-back.ts';
import { SETTINGS_INPUTS } from './settings.ts';
import { THREAD_INPUTS } from './threads.ts';

type Method = keyof ReviewService;

const INPUTS: Inputs<ReviewService> = {
  ...THREAD_INPUTS,
  ...FEEDBACK_INPUTS,
  ...HANDING_BACK_INPUTS,
  ...SETTINGS_INPUTS,
  ...CLOSE_READ_INPUTS,
  ...ARCHIVE_INPUTS,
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
