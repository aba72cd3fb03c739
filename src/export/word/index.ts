export { answerIn, likeness } from './answer.ts';
export { proposalsOf } from './proposals.ts';
export { readWordFile, type Returned } from './read.ts';
export { type Sent, sentOf, shortHash } from './sent.ts';
export { wordFileOf } from './write.ts';
