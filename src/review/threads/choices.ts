export { fixesIn } from '../../document/choices.ts';
