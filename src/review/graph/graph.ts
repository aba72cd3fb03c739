import {
  Annotation,
  Command,
  END,
  interrupt,
  type LangGraphRunnableConfig,
  START,
  StateGraph,
} from '@langchain/langgraph';
import { Checkpoints } from '../../store/checkpoints.ts';
import type { Connection } from '../../store/database.ts';
import type { Breakpoint, GraphShape, StepName } from '../../document/thread.ts';
import type { Run } from '../threads/run.ts';
import { applyFeedback } from './apply-feedback.ts';
import { checkHtml, mergeFixes } from './merge-steps.ts';
import { read } from './read.ts';
import { save } from './save.ts';
import type { ReviewState, StateUpdate } from './state.ts';
import { extractCode, extractText, validateCode, validateText } from './validate.ts';

export interface Checkpoint {
  id: string;
  parent: string | null;
  at: string;
  next: StepName[];
  state: ReviewState;
}

/** How a run begins: from the top, with the reviewer's answer at the breakpoint, or where it was cut short. */
export type Entry = { start: StateUpdate } | { resume: StateUpdate } | null;

/** The compiled graph, behind the few calls that Stet makes of it. */
export interface ReviewGraph {
  invoke(run: Run, entry: Entry, breakpoints: Breakpoint[]): Promise<void>;
  /** The first checkpoint of a thread holds no state yet. */
  head(thread: string): Promise<Omit<Checkpoint, 'state'> & { state: ReviewState | null }>;
  history(thread: string): Promise<Checkpoint[]>;
  /** Makes a new head that is a child of an earlier pause, and is about to pause again. */
  fork(thread: string, checkpoint: string, update: StateUpdate): Promise<void>;
  shape(): Promise<GraphShape>;
}

type Step = (state: ReviewState, run: Run) => Promise<StateUpdate>;

function group<Name extends keyof ReviewState>(): ReturnType<
  typeof Annotation<ReviewState[Name], Partial<ReviewState[Name]>>
> {
  return Annotation<ReviewState[Name], Partial<ReviewState[Name]>>({
    reducer: (held, given) => ({ ...held, ...given }),
  });
}

const State = Annotation.Root({
  input: group<'input'>(),
  findings: group<'findings'>(),
  control: group<'control'>(),
  output: group<'output'>(),
});

/** This node runs again from its top on every resume, so it does nothing but wait. */
function review(): StateUpdate {
  return interrupt<'review', StateUpdate>('review');
}

const VALIDATORS = ['validateText', 'validateCode'] as const;

function nextFor({ control: { request } }: ReviewState): StepName[] {
  switch (request.kind) {
    case 'read':
      return ['read'];
    case 'check':
      return [...VALIDATORS];
    case 'html':
      return ['checkHtml'];
    case 'feedback':
      return ['applyFeedback'];
    case 'save':
      return ['save'];
  }
}

function afterSave({ output }: ReviewState): StepName | typeof END {
  if (!output.obstacle) return END;
  return output.obstacle.kind === 'changed' ? 'read' : 'review';
}

function checkpointOf(snapshot: {
  config: LangGraphRunnableConfig;
  parentConfig?: LangGraphRunnableConfig;
  createdAt?: string;
  tasks: { name: string }[];
  values: unknown;
}): Checkpoint {
  return {
    id: (snapshot.config.configurable?.checkpoint_id as string | undefined) ?? '',
    parent: (snapshot.parentConfig?.configurable?.checkpoint_id as string | undefined) ?? null,
    at: snapshot.createdAt ?? '',
    // Unlike `next`, `tasks` still names a step that finished just before a crash.
    next: snapshot.tasks.map(({ name }) => name as StepName),
    state: snapshot.values as ReviewState,
  };
}

/** With any of these set, LangChain would upload each step, and the post with it. */
function turnOffTracing(): void {
  for (const name of ['LANGSMITH_TRACING', 'LANGCHAIN_TRACING']) {
    delete process.env[name];
    delete process.env[`${name}_V2`];
  }
  delete process.env.LANGCHAIN_VERBOSE;
}

export function createGraph(db: Connection): ReviewGraph {
  turnOffTracing();
  const runs = new Map<string, Run>();
  const node = (name: StepName, step: Step) => (state: ReviewState, config: LangGraphRunnableConfig) => {
    const run = runs.get(config.configurable?.thread_id as string) as Run;
    return run.step(name, () => step(state, run));
  };
  const graph = new StateGraph(State)
    .addNode('read', node('read', read))
    .addNode('extractText', node('extractText', extractText))
    .addNode('extractCode', node('extractCode', extractCode))
    .addNode('validateText', node('validateText', validateText))
    .addNode('validateCode', node('validateCode', validateCode))
    .addNode('mergeFixes', node('mergeFixes', mergeFixes))
    .addNode('checkHtml', node('checkHtml', checkHtml))
    .addNode('review', review)
    .addNode('applyFeedback', node('applyFeedback', applyFeedback))
    .addNode('save', node('save', save))
    .addEdge(START, 'read')
    .addEdge('read', 'extractText')
    .addEdge('read', 'extractCode')
    .addEdge('extractText', 'validateText')
    .addEdge('extractCode', 'validateCode')
    // The branches are of one length, so both end in the same step and the merge runs once.
    .addEdge('validateText', 'mergeFixes')
    .addEdge('validateCode', 'mergeFixes')
    .addEdge('mergeFixes', 'checkHtml')
    .addEdge('checkHtml', 'review')
    .addConditionalEdges('review', nextFor, ['applyFeedback', 'save', 'read', 'checkHtml', ...VALIDATORS])
    .addConditionalEdges('applyFeedback', nextFor, ['checkHtml', 'save', 'read', ...VALIDATORS])
    .addConditionalEdges('save', afterSave, [END, 'read', 'review'])
    .compile({ checkpointer: new Checkpoints(db) });
  const at = (thread: string, checkpoint?: string): LangGraphRunnableConfig => ({
    configurable: {
      thread_id: thread,
      checkpoint_ns: '',
      ...(checkpoint ? { checkpoint_id: checkpoint } : {}),
    },
  });

  return {
    async invoke(run, entry, breakpoints) {
      runs.set(run.thread, run);
      const input = entry && ('start' in entry ? entry.start : new Command({ resume: entry.resume }));
      try {
        // Each checkpoint is written before the next step begins: a save must never be ahead of its record.
        const config = { ...at(run.thread), durability: 'sync' as const, interruptBefore: breakpoints };
        await graph.invoke(input as Parameters<typeof graph.invoke>[0], config);
      } finally {
        runs.delete(run.thread);
      }
    },

    async head(thread) {
      const head = checkpointOf(await graph.getState(at(thread)));
      return head.state.input ? head : { ...head, state: null };
    },

    async history(thread) {
      const all = (await Array.fromAsync(graph.getStateHistory(at(thread)))).map(checkpointOf);
      return all.filter(({ state }) => state.input).reverse();
    },

    async fork(thread, checkpoint, update) {
      await graph.updateState(at(thread, checkpoint), update, 'checkHtml');
    },

    async shape() {
      const { nodes, edges } = await graph.getGraphAsync();
      const isStep = (name: string): name is StepName => name !== START && name !== END;
      return {
        nodes: Object.keys(nodes).filter(isStep),
        edges: edges.flatMap(({ source: from, target: to, conditional = false }) =>
          isStep(from) && isStep(to) ? [{ from, to, conditional }] : [],
        ),
      };
    },
  };
}
