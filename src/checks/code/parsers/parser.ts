export interface SyntaxFault {
  offset: number;
  /** The parser's own words. */
  message: string;
}

/** The first syntax error in some code; `null` if it parses. */
export type FindFault = (code: string) => SyntaxFault | null;

export interface CodeTools {
  readResource(name: string): Uint8Array;
}
