/**
 * Cuts the operations that Stet uses out of GitHub's published OpenAPI description, for the tests' stand-in server.
 * Give it the path of `generated/api.github.com.json` in the package `@octokit/openapi`.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

type Json = { [key: string]: Json };

const PULL = '/repos/{owner}/{repo}/pulls/{pull_number}';
const OPERATIONS = [
  ['get', PULL],
  ['get', `${PULL}/files`],
  ['get', `${PULL}/comments`],
  ['get', `${PULL}/reviews`],
  ['get', '/repos/{owner}/{repo}/git/blobs/{file_sha}'],
  ['post', `${PULL}/reviews`],
  ['post', `${PULL}/comments/{comment_id}/replies`],
] as const;

/** A property may have one of these names too, and its value is then a schema. */
function withoutProse(this: Json, key: string, value: unknown): unknown {
  const isSchema =
    typeof value === 'object' && value !== null && ('type' in value || '$ref' in value) && !('type' in this);
  return /^(?:description|summary|title|examples?|externalDocs|x-.*)$/.test(key) && !isSchema
    ? undefined
    : value;
}

const whole = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'), withoutProse) as Json;
const part: Json = {};

function copy(path: readonly string[]): void {
  const parent = path.slice(0, -1).reduce((node, key) => (node[key] ??= {}), part);
  const name = path.at(-1) ?? '';
  if (name in parent) return;
  parent[name] = path.reduce((node, key) => node[key] as Json, whole);
  for (const [, target = ''] of JSON.stringify(parent[name]).matchAll(/"\$ref":"#\/([^"]+)"/g))
    copy(target.split('/'));
}

copy(['info']);
for (const [method, path] of OPERATIONS) copy(['paths', path, method]);
writeFileSync(join(import.meta.dirname, '../test/fixtures/github/openapi.json'), `${JSON.stringify(part)}\n`);
