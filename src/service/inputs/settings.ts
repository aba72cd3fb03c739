import { z } from 'zod';
import { DIALECTS } from '../../document/house-style.ts';
import type { SettingsMethods } from '../contract.ts';
import { type Inputs, breakpoints, nothing, path, serverAddress, text } from './fields.ts';

export const SETTINGS_INPUTS: Inputs<SettingsMethods> = {
  settings: nothing,
  updateSettings: z
    .object({
      reviewer: text.max(200),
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
};
