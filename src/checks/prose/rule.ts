import type { Passage } from '../../document/passage.ts';
import type { RuleInfo } from '../../document/rule.ts';
import type { Analysis, Hit } from './analysis.ts';
import type { Change, Reading } from './context/reading.ts';
import type { Survey } from './survey.ts';

export type Found = Omit<Hit, 'rule'>;

export interface ProseRule extends RuleInfo {
  /** Runs only where the house style turns it on. */
  optional?: boolean;
  /** The close read has a view on what it proposes, and the last word. */
  isWeighed?: boolean;
}

/** A rule that can tell a fault from the sentence alone. */
export interface SentenceRule extends ProseRule {
  check(reading: Reading, index: number): Found | undefined;
}

/** A slip that may have happened. `cost` is how rarely writers make it, as a negative log-probability. */
export interface Proposal extends Change {
  cost: number;
}

/** A rule that only proposes. The statistics decide which proposals the sentence bears out. */
export interface ContextRule extends ProseRule {
  /** How much oftener than the judge thinks its proposals are right, in log-odds. */
  bias: number;
  /** Whether these statistics alone can be trusted with the change. If not, it is a query until the close read agrees. */
  mayFix?(written: string, meant: string): boolean;
  /** Proposals for the token at the index, or for the gap before it. */
  propose(reading: Reading, index: number): Proposal[];
  explain(written: string, meant: string): string;
}

/** A rule that needs to know what the rest of the post does, or what the house style asks. */
export interface PostRule extends ProseRule {
  check(passage: Passage, analysis: Analysis, survey: Survey): Found[];
}
