import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadApiTable } from '../../checks/code/apis/table.ts';
import { weighPurpose } from '../../checks/code/purpose/weigh.ts';
import { Lexicon } from '../../checks/prose/english/lexicon.ts';
import {
  LANGUAGE_NAMES,
  type BlockResult,
  type CodeBlock,
  type ProposeRepair,
  type RunPlan,
} from '../../document/code-block.ts';
import type { RunnableLanguage } from '../../document/code/extract.ts';
import type { CodeRunner, Limits } from '../../document/code/run.ts';
import { RUN_RULES } from '../../document/code/run-rules.ts';
import { byPosition } from '../../document/edits.ts';
import type { CheckResult, Flag } from '../../document/finding.ts';
import type { Site } from '../../document/site.ts';
import { messageOf } from '../../document/stet-error.ts';
import { blogOf, type Blog } from '../../runners/blog.ts';
import { findNode } from '../../runners/find-node.ts';
import { findPython } from '../../runners/find-python.ts';
import { findR } from '../../runners/find-r.ts';
import type { Interpreter, Missing, RunnerFiles } from '../../runners/interpreter.ts';
import { LIMITS } from '../../runners/limits.ts';
import { describeIsolation, findSandbox } from '../../runners/sandbox.ts';
import { runSession } from '../../runners/session.ts';
import { entryPath, PACKAGE_ROOT, resourcePath } from '../../store/package-files.ts';
import { blockResults, notesOn } from '../../checks/run/block-results.ts';
import { ModelRepairs } from '../../checks/run/model-repair.ts';
import { runLanguage } from '../../checks/run/run-language.ts';
import { stepsByLanguage, type Step } from '../../checks/run/steps.ts';
import { Trials } from '../../checks/run/trials.ts';
import type { Verdict } from '../../checks/run/verdicts.ts';

const RUN_RULE_IDS = new Set<string>(Object.values(RUN_RULES).map(({ id }) => id));

export interface PlanInput {
  text: string;
  blocks: CodeBlock[];
  site: Site;
  /** A program, an environment's folder, or `pyodide`. */
  python?: string;
}

export interface RunInput extends PlanInput {
  staticFlags: Flag[];
  proposeRepair?: ProposeRepair;
  signal: AbortSignal;
  onBlock?: (result: BlockResult) => void;
  limits?: Partial<Limits>;
}

export function runnerFiles(): RunnerFiles {
  return {
    node: process.execPath,
    warden: entryPath('src/runners/warden.entry.ts'),
    javascript: entryPath('src/runners/javascript.entry.ts'),
    pyodide: entryPath('src/runners/pyodide.entry.ts'),
    pyodideFolder: dirname(createRequire(join(PACKAGE_ROOT, 'package.json')).resolve('pyodide/package.json')),
    pythonScript: resourcePath('runners/run.py'),
    rScript: resourcePath('runners/run.R'),
  };
}

async function findInterpreter(
  language: RunnableLanguage,
  blog: Blog | null,
  python?: string,
): Promise<Interpreter | Missing> {
  if (language === 'python') return findPython(runnerFiles(), blog, python);
  if (language === 'r') return findR(runnerFiles(), blog);
  return findNode(runnerFiles(), blog);
}

/** What would run, and where. This comes before consent, so it runs nothing that came with the post. */
export async function planRun({ blocks, site, python }: PlanInput): Promise<RunPlan> {
  const blog = blogOf(site);
  const languages: RunPlan['languages'] = [];
  for (const [language, steps] of stepsByLanguage(blocks)) {
    const due = Map.groupBy(
      steps.filter((step) => !step.skip),
      (step) => step.block,
    );
    if (due.size === 0) continue;
    const found = await findInterpreter(language, blog, python);
    languages.push({
      language: LANGUAGE_NAMES[language],
      blocks: [...due].map(([{ line }, own]) => ({
        line,
        code: own.map((step) => step.cell.code.text).join('\n'),
      })),
      interpreter: 'advice' in found ? null : found.description,
      advice: 'advice' in found ? found.advice : null,
    });
  }
  const sandbox = await findSandbox(blog);
  return { languages, sandboxed: sandbox !== null, isolation: describeIsolation(sandbox) };
}

const readResource = (name: string): Uint8Array => readFileSync(resourcePath(name));
let lexicon: Lexicon | undefined;

function isWord(key: string): boolean {
  const tier = (lexicon ??= new Lexicon(readResource)).tier(key);
  return tier === 'standard' || tier === 'technical';
}

function unrun(steps: Step[], reason: string): Verdict[] {
  return steps.map((step) =>
    step.skip ? { kind: 'skipped', reason: step.skip } : { kind: 'cannot-run', reason },
  );
}

/** Runs the post's code. The flags take the place of `staticFlags`. Rejects only when it is aborted. */
export async function runPostCode(
  input: RunInput,
): Promise<Required<CheckResult> & { blocks: BlockResult[] }> {
  const { text, signal, python } = input;
  const limits = { ...LIMITS, ...input.limits };
  const blog = blogOf(input.site);
  const model = new ModelRepairs(input.proposeRepair, signal);
  const flags = new Set(input.staticFlags);
  const [notes, failures, blocks]: [string[], string[], BlockResult[]] = [[], [], []];

  const run = async (language: RunnableLanguage, steps: Step[]): Promise<BlockResult[]> => {
    const interpreter = steps.every((step) => step.skip)
      ? null
      : await findInterpreter(language, blog, python);
    if (!interpreter || 'advice' in interpreter) {
      const verdicts = unrun(steps, `${LANGUAGE_NAMES[language]} was not found`);
      if (!interpreter) notes.push(...notesOn(steps, verdicts));
      // A Python that was asked for by name and is not there is a fault; an R that was never installed is not.
      else
        (language === 'python' ? failures : notes).push(
          `The ${LANGUAGE_NAMES[language]} code was not run. ${interpreter.advice}`,
        );
      return blockResults(steps, verdicts, null, limits);
    }
    const sandbox = await findSandbox(blog);
    if (!sandbox && !notes.includes(describeIsolation(null))) notes.push(describeIsolation(null));
    const table = loadApiTable(language, { readResource });
    const runner: CodeRunner = {
      name: interpreter.description.replace(/ \(.*/, ''),
      isEmbedded: interpreter.isEmbedded ?? false,
      limits,
      home: homedir(),
      run: (cells) => runSession({ interpreter, sandbox, blog, files: runnerFiles(), limits, signal }, cells),
    };
    const trials = new Trials(steps, runner, { table, isWord });
    const result = await runLanguage(text, trials, model);
    for (const flag of steps.flatMap((step) => step.staticFlags)) flags.delete(flag);
    // The static flags were weighed when they were found.
    const [fresh = [], weighed = []] = [true, false].map((isFresh) =>
      result.flags.filter((flag) => RUN_RULE_IDS.has(flag.rule) === isFresh),
    );
    for (const flag of [...weighed, ...weighPurpose(text, input.blocks, fresh)]) flags.add(flag);
    notes.push(...result.notes);
    return result.blocks;
  };

  for (const [language, steps] of stepsByLanguage(input.blocks, input.staticFlags)) {
    const results = await run(language, steps).catch((error: unknown) => {
      signal.throwIfAborted();
      failures.push(`The ${LANGUAGE_NAMES[language]} code was not run: ${messageOf(error)}`);
      return blockResults(steps, unrun(steps, 'the interpreter did not start'), null, limits);
    });
    blocks.push(...results);
    for (const result of results) input.onBlock?.(result);
  }
  return {
    flags: [...flags].toSorted(byPosition),
    notes,
    failures: [...failures, ...model.failures],
    blocks: blocks.toSorted(byPosition),
  };
}
