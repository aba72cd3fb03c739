/** Copies the R grammar into resources/. Its package is no dependency, as the rest of it is native code. */
import { execSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resourcePath } from '../src/store/package-files.ts';

const cwd = mkdtempSync(join(tmpdir(), 'r-grammar-'));
try {
  const archive = execSync('npm pack --silent @davisvaughan/tree-sitter-r@1.3.0', { cwd, encoding: 'utf8' });
  execSync(`tar -xzf ${archive.trim()}`, { cwd });
  copyFileSync(join(cwd, 'package', 'tree-sitter-r.wasm'), resourcePath('code/tree-sitter-r.wasm'));
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
