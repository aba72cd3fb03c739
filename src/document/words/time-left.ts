import { counted } from './counted.ts';

/** The pace is not to be trusted before this. */
const SETTLING_SECONDS = 3;

/** Gives the end of a line of progress, such as ", about 2 minutes left", for the share that is done. */
export function timeLeft(now: () => number = () => performance.now()): (share: number) => string {
  let first: { share: number; at: number } | undefined;
  return (share) => {
    first ??= { share, at: now() };
    const seconds = (now() - first.at) / 1000;
    if (seconds < SETTLING_SECONDS || share <= first.share || share >= 1) return '';
    const left = (seconds * (1 - share)) / (share - first.share);
    const amount =
      left < 90 ? counted(5 * Math.ceil(left / 5), 'second') : counted(Math.round(left / 60), 'minute');
    return `, about ${amount} left`;
  };
}
