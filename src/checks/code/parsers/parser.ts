export interface SyntaxFault {
  offset: number;
  /** The parser's own words. */
  message: string;
  /** How many faults there are in all, from a parser that reads on. It slows down as they grow. */
  count?: number;
}

/** The first syntax error in some code; `null` if it parses. */
export type FindFault = (code: string) => SyntaxFault | null;

export interface CodeTools {
  readResource(name: string): Uint8Array;
}
