import { useEffect, useState } from 'react';
import { messageOf } from '../../src/document/stet-error.ts';
import type { ReviewService } from '../../src/service/contract.ts';
import { ask } from '../state/connection.ts';

export interface Answer<T> {
  value?: T;
  fault?: string;
}

/**
 * Asks the service whenever `key` changes, and keeps the last answer until the next comes. With `pause`,
 * changes that follow each other closely make one request.
 */
export function useAnswer<T>(
  call: (service: ReviewService) => Promise<T>,
  key: string,
  pause = 0,
): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  useEffect(() => {
    let wanted = true;
    const request = (): Promise<unknown> =>
      ask(call).then(
        (value) => wanted && setAnswer({ value }),
        (error: unknown) => wanted && setAnswer({ fault: messageOf(error) }),
      );
    const timer = setTimeout(request, answer.value === undefined ? 0 : pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key]);
  return answer;
}
