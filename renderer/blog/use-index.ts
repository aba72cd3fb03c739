import { useEffect, useState } from 'react';
import type { IndexState, ReviewService } from '../../src/service/contract.ts';
import { type Answer, useAnswer } from '../controls/use-answer.ts';

const ASK_AGAIN_MILLISECONDS = 8000;

/** As `useAnswer`, and asks again now and then for as long as the blog is being read. */
export function useIndex<T extends IndexState>(
  call: (service: ReviewService) => Promise<T>,
  key: string,
  pause: number,
): Answer<T> {
  const [round, setRound] = useState(0);
  const answer = useAnswer(call, `${round} ${key}`, pause);
  useEffect(() => {
    if (!answer.value?.unread) return undefined;
    const timer = setTimeout(() => setRound((last) => last + 1), ASK_AGAIN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [answer]);
  return answer;
}
