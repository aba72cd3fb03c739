import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReviewOptions } from '../service/contract.ts';
import { DIALECTS } from '../document/house-style.ts';
import { FLAVOURS } from '../document/flavour.ts';
import { StetError } from '../document/stet-error.ts';

export type Format = 'text' | 'json';

/** The flags of every command that checks a post. */
export interface CheckFlags extends Omit<ReviewOptions, 'noCache' | 'breakpoints'> {
  cache: boolean;
}

export function formatOption(...more: string[]): Option {
  return new Option('--format <format>', 'how to print').choices(['text', 'json', ...more]).default('text');
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

function parseAddress(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? '')) return text;
  throw new InvalidArgumentError('Give an address such as http://localhost:11434/v1.');
}

/** A bare name is looked up on the PATH. A path is made absolute, as the thread may be resumed from elsewhere. */
function parseProgram(text: string): string {
  return /[\\/]/.test(text) ? resolve(text) : text;
}

export function withCheckOptions(command: Command): Command {
  return command
    .addOption(new Option('--dialect <dialect>', 'the spelling to hold the post to').choices(DIALECTS))
    .addOption(new Option('--flavour <flavour>', 'the kind of Markdown').choices(FLAVOURS))
    .option('--quick', 'leave out the close read')
    .option('--run-code', "run the post's code blocks")
    .option('--python <path>', 'the Python that runs them', parseProgram)
    .option('--check-links', 'request each web link')
    .option('--allow-private-links', 'also request links to this machine and its network')
    .option('--model <name>', 'send the post to this model; the key comes from OPENAI_API_KEY')
    .option('--base-url <url>', "the model's OpenAI-compatible server", parseAddress)
    .option('--no-cache', 'use no stored results');
}

/** Only the options that were given, so that the rest are left to the house style or to the thread. */
export function reviewOptionsOf(flags: CheckFlags): ReviewOptions {
  const { dialect, flavour, runCode, python, checkLinks, allowPrivateLinks, model, baseUrl, quick } = flags;
  if (model?.trim() === '') throw new StetError('--model needs the name of a model.');
  const noCache = flags.cache ? undefined : true;
  const options = {
    dialect,
    flavour,
    runCode,
    python,
    checkLinks,
    allowPrivateLinks,
    model,
    baseUrl,
    noCache,
    quick,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
