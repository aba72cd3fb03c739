import type { RunnableConfig } from '@langchain/core/runnables';
import type { CheckpointTuple } from '@langchain/langgraph-checkpoint';
import { SqliteSaver } from '@langchain/langgraph-checkpoint-sqlite';

const NEWEST_FIRST = 'SELECT checkpoint_id FROM checkpoints WHERE thread_id = ? ORDER BY rowid DESC';

/**
 * LangGraph's checkpoints, in the order in which they were written. Its own saver orders them by their ids,
 * which come from the clock, and a clock can go back.
 */
export class Checkpoints extends SqliteSaver {
  override async getTuple(config: RunnableConfig): Promise<CheckpointTuple | undefined> {
    this.setup();
    const { thread_id, checkpoint_id } = config.configurable ?? {};
    const id: unknown = checkpoint_id ?? this.db.prepare(NEWEST_FIRST).pluck().get(thread_id);
    if (id === undefined) return undefined;
    return super.getTuple({ configurable: { checkpoint_ns: '', ...config.configurable, checkpoint_id: id } });
  }

  /** All of one thread's checkpoints, newest first. Stet asks for no narrower list. */
  override async *list({ configurable }: RunnableConfig): AsyncGenerator<CheckpointTuple> {
    this.setup();
    const thread_id: unknown = configurable?.thread_id;
    for (const checkpoint_id of this.db.prepare(NEWEST_FIRST).pluck().all(thread_id)) {
      const tuple = await this.getTuple({ configurable: { thread_id, checkpoint_id } });
      if (tuple) yield tuple;
    }
  }
}
