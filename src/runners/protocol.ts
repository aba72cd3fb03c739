/**
 * What Stet and the script inside each interpreter say to each other.
 *
 * The script gets a folder and a mark. The folder has a file for each cell, named `NUMBER.echo` if values are to
 * be printed as a console does and `NUMBER.plain` if not. Once when it is ready, and then after each cell, the
 * script writes the mark to standard error, and the mark with a line of JSON to standard output.
 */
import { z } from 'zod';
import type { CellReport } from '../document/code/run.ts';

const place = z.object({ cell: z.int(), line: z.int() });

const cellError = z.object({
  types: z.array(z.string()),
  causes: z.array(z.string()),
  message: z.string(),
  places: z.array(place),
  unparsed: z.boolean().optional(),
  package: z.string().optional(),
  name: z.string().optional(),
  names: z.array(z.string()).optional(),
  unbound: z.boolean().optional(),
});

/** The post's code can write anything to its output, so a report is checked like any input. */
export const cellReport: z.ZodType<CellReport> = z.object({
  error: cellError.nullable(),
  value: z.string().nullish(),
  warnings: z.array(place.extend({ message: z.string() })),
  printed: z.record(z.string(), z.string()).optional(),
  versions: z.array(z.string()).optional(),
  unsettled: z.boolean().optional(),
});
