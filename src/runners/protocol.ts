/**
 * What Stet and the script inside each interpreter say to each other.
 *
 * The script gets a folder and a mark. The folder has a file for each cell, named `NUMBER.echo` if values are to
 * be printed as a console does and `NUMBER.plain` if not. Once when it is ready, and then after each cell, the
 * script writes the mark to standard error, and the mark with a line of JSON to standard output.
 */
import { z } from 'zod';

const place = z.object({ cell: z.int(), line: z.int() });

const cellError = z.object({
  /** The error's class, then those it derives from. */
  types: z.array(z.string()),
  /** The classes or messages of whatever led to it. */
  causes: z.array(z.string()),
  message: z.string(),
  /** The post's own lines on the stack, outermost first. */
  places: z.array(place),
  /** The cell did not parse, so none of it ran. */
  unparsed: z.boolean().optional(),
  /** A package that is not installed. */
  package: z.string().optional(),
  /** The name, attribute or key that was not found, and those that were there. */
  name: z.string().optional(),
  names: z.array(z.string()).optional(),
  /** `name` is a variable or a function, not a part of something. */
  unbound: z.boolean().optional(),
});

/** The post's code can write anything to its output, so a report is checked like any input. */
export const cellReport = z.object({
  error: cellError.nullable(),
  /** The last value, as a notebook would show it. */
  value: z.string().nullish(),
  /** Deprecation warnings. */
  warnings: z.array(place.extend({ message: z.string() })),
  /** What each line of the cell printed, by its number. */
  printed: z.record(z.string(), z.string()).optional(),
  versions: z.array(z.string()).optional(),
  /** Timers or servers were still going, so the output may be incomplete. */
  unsettled: z.boolean().optional(),
});

export type CellError = z.infer<typeof cellError>;
export type CellReport = z.infer<typeof cellReport>;
