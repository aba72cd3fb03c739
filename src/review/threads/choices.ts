export { draftOf, fixesIn } from '../../document/choices.ts';
