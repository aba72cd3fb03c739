/**
 * A GitHub Enterprise with one pull request, on loopback. Each request and each answer is held to GitHub's OpenAPI
 * description. The rules on lines, which that leaves out, are as its users have reported them.
 */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { structuredPatch } from 'diff';

const DESCRIPTION = JSON.parse(
  readFileSync(new URL('../../fixtures/github/openapi.json', import.meta.url), 'utf8'),
  (_, value) =>
    // Ajv takes `nullable` only beside a type.
    value?.nullable === true && !value.type
      ? { anyOf: [{ ...value, nullable: undefined }, { type: 'null' }] }
      : value,
);
const ajv = addFormats(new Ajv({ strict: false, logger: false }));
const NOW = '2026-01-02T03:04:05Z';
export const TOKEN = 'ghp_test0123456789';

const resolve = (node) =>
  node.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], DESCRIPTION)
    : node;
const sha = (text: string) => createHash('sha1').update(text).digest('hex');
const validators = new Map();

function faultsIn(value, schema): string[] {
  if (!validators.has(schema))
    validators.set(
      schema,
      ajv.compile({ ...schema, components: { schemas: DESCRIPTION.components.schemas } }),
    );
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors)];
}

/** The given value, with a blank for each other field that the schema requires. */
function filled(reference, given?) {
  const schema = resolve(reference.anyOf?.[0] ?? reference.oneOf?.[0] ?? reference);
  if (Array.isArray(given)) return given.map((each) => filled(schema.items, each));
  if (given !== undefined && (typeof given !== 'object' || given === null)) return given;
  if (schema.enum) return schema.enum[0];
  if (schema.type === 'string')
    return { 'date-time': NOW, uri: 'https://github.test/', email: 'a@github.test' }[schema.format] ?? '';
  if (schema.type !== 'object') return { array: [], boolean: false }[schema.type] ?? 0;
  const names = new Set([
    ...(schema.required ?? []),
    ...Object.keys(given ?? {}).filter((name) => given[name] !== undefined),
  ]);
  return Object.fromEntries([...names].map((name) => [name, filled(schema.properties[name], given?.[name])]));
}

export async function startFakeGitHub(files: Record<string, { base?: string; head?: string }>) {
  const github = {
    files,
    comments: [] as any[],
    reviews: [] as any[],
    /** Each request, and each way in which one or its answer broke the description. */
    seen: [] as string[],
    breaches: [] as string[],
    /** Takes a request over by returning true. `proceed` lets the server act on it first. */
    intercept: (_request: string, _response: ServerResponse, _proceed: () => unknown): unknown => false,
    head: () => sha(JSON.stringify(github.files)),
    comment(fields) {
      const id = github.comments.length + 1;
      github.comments.push({ id, side: 'RIGHT', user: { login: 'ann' }, created_at: NOW, ...fields });
      return github.comments.at(-1);
    },
    /** The file as it is once each suggestion has been committed. */
    withSuggestions: (path: string) =>
      applySuggestions(
        github.files[path].head!,
        github.comments.filter((each) => each.path === path),
      ),
    address: '',
    host: '',
    close: () => void server.close().closeAllConnections(),
  };
  const hunksOf = (path) =>
    structuredPatch('', '', github.files[path].base ?? '', github.files[path].head ?? '', '', '', {
      context: 3,
    }).hunks;

  function refusalOf({ path, line, start_line: first, body }) {
    const hunk =
      path in github.files &&
      hunksOf(path).find(({ newStart, newLines }) => newStart <= line && line < newStart + newLines);
    if (!hunk) return 'Pull request review thread line must be part of the diff';
    if (first >= line) return 'Pull request review thread start line must precede the end line.';
    if (first < hunk.newStart)
      return 'Pull request review thread start line must be part of the same hunk as the line.';
    return body.length > 65_536 && 'Body is too long (maximum is 65536 characters)';
  }

  const operations = {
    'pulls/get': () => ({ title: 'Add a post', head: { sha: github.head() } }),
    'pulls/list-files': () =>
      Object.entries(github.files).map(([filename, { base, head }]) => ({
        filename,
        sha: sha(head ?? ''),
        status: base === undefined ? 'added' : head === undefined ? 'removed' : 'modified',
        patch: hunksOf(filename)
          .map(
            (hunk) =>
              `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@\n${hunk.lines.join('\n')}`,
          )
          .join('\n'),
      })),
    'git/get-blob': ({ file_sha }) => {
      const { head } = Object.values(github.files).find((file) => sha(file.head ?? '') === file_sha)!;
      return { encoding: 'base64', content: Buffer.from(head!).toString('base64').replace(/.{60}/g, '$&\n') };
    },
    'pulls/list-review-comments': () => github.comments,
    'pulls/list-reviews': () => github.reviews,
    'pulls/create-review': (_, { body, comments }) => {
      const errors = comments.map(refusalOf).filter(Boolean);
      if (errors.length > 0) return { refused: errors };
      for (const comment of comments) github.comment({ ...comment, user: { login: 'eddie' } });
      github.reviews.push({ id: github.reviews.length + 1, body, state: 'COMMENTED' });
      return github.reviews.at(-1);
    },
    'pulls/create-reply-for-review-comment': ({ comment_id }, { body }) => {
      const { path, line } = github.comments[comment_id - 1];
      return github.comment({
        path,
        line,
        body,
        in_reply_to_id: Number(comment_id),
        user: { login: 'eddie' },
      });
    },
  };

  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, `http://${github.host}`);
    const text = Buffer.concat(await request.toArray()).toString();
    const send = (status, body, headers = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(body));
    const name = `${request.method} ${url.pathname.replace('/api/v3/repos/blog/posts', '')}`;
    github.seen.push(name + url.search);
    const [match, operation] =
      Object.entries<any>(DESCRIPTION.paths)
        .map(([path, methods]) => [
          new RegExp(`^/api/v3${path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(url.pathname),
          methods[request.method!.toLowerCase()],
        ])
        .find(([found, known]) => found && known) ?? [];
    if (!operation) github.breaches.push(`${name} is no operation`);
    const { authorization } = request.headers;
    if (authorization && authorization !== `token ${TOKEN}`) return send(401, { message: 'Bad credentials' });
    if (!operation || !authorization || (match.groups.pull_number ?? '7') !== '7')
      return send(404, { message: 'Not Found' });

    const parameters = operation.parameters.map((each) => resolve(each).name);
    github.breaches.push(...[...url.searchParams.keys()].filter((key) => !parameters.includes(key)));
    const body = text && JSON.parse(text);
    if (operation.requestBody)
      github.breaches.push(...faultsIn(body, operation.requestBody.content['application/json'].schema));
    const act = () => operations[operation.operationId](match.groups, body);
    if (github.intercept(name, response, act)) return;
    let result = act();
    if (result.refused) return send(422, { message: 'Unprocessable Entity', errors: result.refused });
    const headers = {};
    if (Array.isArray(result)) {
      const [size, page] = [
        Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
        Number(url.searchParams.get('page') ?? 1),
      ];
      url.searchParams.set('page', String(page + 1));
      if (result.length > page * size) Object.assign(headers, { link: `<${url}>; rel="next"` });
      result = result.slice((page - 1) * size, page * size);
    }
    const status = '200' in operation.responses ? 200 : 201;
    const { schema } = operation.responses[status].content['application/json'];
    const answer = filled(schema, result);
    github.breaches.push(...faultsIn(answer, schema));
    send(status, answer, headers);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  github.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  github.address = `http://${github.host}/blog/posts/pull/7`;
  return github;
}

export function applySuggestions(
  text: string,
  comments: { body: string; line: number; start_line?: number }[],
): string {
  const lines = text.split('\n');
  for (const { body, line, start_line: first = line } of comments.toSorted((a, b) => b.line - a.line)) {
    const block = /^(`{3,})suggestion\n([^]*?)^\1`*$/m.exec(body)?.[2];
    if (block !== undefined) lines.splice(first - 1, line - first + 1, ...block.split('\n').slice(0, -1));
  }
  return lines.join('\n');
}
