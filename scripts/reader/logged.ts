import { appendFileSync, existsSync, readFileSync } from 'node:fs';

type Asker<Question, Answer> = (questions: Question[]) => Promise<Answer[]>;

/** Keeps each answer in a file, a line each, so that no question is asked twice. */
export function logged<Question, Answer>(
  path: string,
  ask: Asker<Question, Answer>,
): Asker<Question, Answer> {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
  const answers = new Map(lines.map((line) => JSON.parse(line) as [string, Answer]));
  return async (questions) => {
    const keyed = questions.map((question): [string, Question] => [JSON.stringify(question), question]);
    const open = [...new Map(keyed.filter(([key]) => !answers.has(key)))];
    const given = open.length > 0 ? await ask(open.map(([, question]) => question)) : [];
    for (const [at, [key]] of open.entries()) {
      answers.set(key, given[at] as Answer);
      appendFileSync(path, `${JSON.stringify([key, given[at]])}\n`);
    }
    return keyed.map(([key]) => answers.get(key) as Answer);
  };
}
