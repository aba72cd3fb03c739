import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import type { ReviewOptions } from '../service/contract.ts';
import type { Proofreader } from '../service/proofreader.ts';
import { type AgentService, briefFinding, pathWithin, Reviews } from './reviews.ts';

export interface Surroundings {
  version: string;
  /** Real paths. */
  folders: string[];
  options: Pick<ReviewOptions, 'dialect' | 'flavour' | 'quick'>;
  proofreader: Proofreader;
  service: AgentService;
}

const INSTRUCTIONS = `Stet checks Markdown blog posts, and puts them before a human editor. Check a draft and mend what is found; \
then request a review. Only the editor can approve or save, which may take hours: tell the user, and ask get_review later.`;

/** Clients give up on a call after a minute or so. */
const SEARCH_SECONDS = 20;
const READS = { readOnlyHint: true, openWorldHint: false };

const path = z.string().describe('A Markdown file. A relative path starts from the first folder.');
const name = z
  .string()
  .describe('A file name for “text”, such as post.mdx. Its extension tells the kind of Markdown.');
const thread = z.string().describe('The id that request_review gave.');

function resultOf(value: object): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(value) }], structuredContent: { ...value } };
}

export function createAgentServer({
  version,
  folders,
  options,
  proofreader,
  service,
}: Surroundings): McpServer {
  const instructions = `${INSTRUCTIONS} Its folders: ${folders.join(', ')}.`;
  const server = new McpServer({ name: 'stet', version }, { instructions });
  const reviews = new Reviews(service, folders, options);

  server.registerTool(
    'check',
    {
      description:
        'Checks a post’s words, code and rendering. A finding with a replacement is a sure fix, and one with null is a question. Give “path”, “text”, or both to check text as if it were that file. Changes nothing and runs no code.',
      inputSchema: { path: path.optional(), text: z.string().optional(), name: name.optional() },
      annotations: READS,
    },
    async (post) => {
      const path = post.path === undefined ? undefined : pathWithin(folders, post.path);
      const { findings, notes } = await proofreader.check({
        ...post,
        path,
        name: path ? undefined : post.name,
        options,
      });
      return resultOf({ findings: findings.map(briefFinding), notes });
    },
  );

  server.registerTool(
    'search',
    {
      description:
        'Finds the blog’s posts by meaning and by keywords: to link to one, or to see what has been said before.',
      inputSchema: {
        query: z.string(),
        folder: z.string().describe('By default, all the folders.').optional(),
        limit: z.int().min(1).max(50).default(10),
      },
      annotations: READS,
    },
    async ({ query, folder, limit }) => {
      const places = folder === undefined ? folders : [pathWithin(folders, folder)];
      const found = await Promise.all(
        places.map((each) =>
          service.searchArchive({ query, in: { folder: each }, limit, wait: SEARCH_SECONDS }),
        ),
      );
      const hits = new Map(found.flatMap(({ results }) => results).map((hit) => [hit.path, hit]));
      return resultOf({
        results: [...hits.values()].sort((a, b) => b.score - a.score).slice(0, limit),
        notes: [...new Set(found.flatMap(({ notes }) => notes))],
      });
    },
  );

  server.registerTool(
    'request_review',
    {
      description:
        'Puts a post before the editor, as a thread in their Stet app: give “path” or “text”. To answer the editor, give “thread”, with “replies” or a whole new draft as “text”, which arrives as tracked changes. Start a new draft from the one that get_review gives just then, or it will undo the editor’s own edits.',
      inputSchema: {
        path: path.optional(),
        text: z.string().optional(),
        name: name.optional(),
        thread: thread.optional(),
        note: z.string().trim().min(1).describe('A few words to the editor.').optional(),
        replies: z
          .array(
            z.object({ comment: z.string().describe('A comment’s id.'), text: z.string().trim().min(1) }),
          )
          .optional(),
      },
      annotations: { destructiveHint: false, openWorldHint: false },
    },
    async (request) =>
      resultOf(await reviews.request(request, server.server.getClientVersion()?.name ?? 'A writer')),
  );

  server.registerTool(
    'get_review',
    {
      description:
        'Gives a review’s state (checking, waiting, approved or failed), its draft, the editor’s decision on each change, and the comments. Lines are those of the post as it was first sent.',
      inputSchema: { thread },
      annotations: READS,
    },
    async (input) => resultOf(await reviews.get(input.thread)),
  );
  return server;
}
