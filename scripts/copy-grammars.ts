/** Copies tree-sitter's grammars into resources/. Their packages are no dependencies, as the rest is native code. */
import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { resourcePath } from '../src/store/package-files.ts';

const PACKAGES = {
  bash: 'tree-sitter-bash@0.25.1',
  c: 'tree-sitter-c@0.24.1',
  c_sharp: 'tree-sitter-c-sharp@0.24.0',
  cpp: 'tree-sitter-cpp@0.23.4',
  go: 'tree-sitter-go@0.25.0',
  java: 'tree-sitter-java@0.23.5',
  r: '@davisvaughan/tree-sitter-r@1.3.0',
  rust: 'tree-sitter-rust@0.24.0',
};

const cwd = mkdtempSync(join(tmpdir(), 'grammars-'));
try {
  for (const [grammar, source] of Object.entries(PACKAGES)) {
    const name = `tree-sitter-${grammar}.wasm`;
    const archive = execSync(`npm pack --silent ${source}`, { cwd, encoding: 'utf8' });
    execSync(`tar -xzf ${archive.trim()} package/${name}`, { cwd });
    const packed = gzipSync(readFileSync(join(cwd, 'package', name)), { level: 9 });
    writeFileSync(resourcePath(`code/${name}.gz`), packed);
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
