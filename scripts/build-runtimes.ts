/**
 * Puts ONNX Runtime in dist/onnx. It is not a dependency, since its package downloads CUDA whenever it is installed.
 * The native build's script looks for its libraries in ../bin.
 */
import { constants, cpSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

/** DirectML is for GPUs, and macOS's library is there twice. */
const UNUSED = /(?:DirectML|dxcompiler|dxil)\.dll$|providers_|\.1\.\d+\.\d+\.dylib$/;

/** `systems` is a pattern of Node's names for them. Gives the files that went into the scripts. */
export async function buildRuntimes(root: string, systems: string): Promise<string[]> {
  const target = join(root, 'dist', 'onnx');
  const [native, web] = [
    join(root, 'node_modules/onnxruntime-node'),
    join(root, 'node_modules/onnxruntime-web/dist'),
  ];
  const copy = (from: string, to: string): void =>
    cpSync(from, join(target, to), { mode: constants.COPYFILE_FICLONE });
  for (const file of globSync(`bin/*/${systems}/*/*`, { cwd: native }))
    if (!UNUSED.test(file)) copy(join(native, file), file);
  for (const file of globSync('ort-wasm-simd-threaded.{mjs,wasm}', { cwd: web }))
    copy(join(web, file), join('web', file));
  const scripts = { node: join(native, 'dist/index.js'), web: join(web, 'ort.node.min.js') };
  const built = await Promise.all(
    Object.entries(scripts).map(([name, input]) =>
      build({
        input,
        platform: 'node',
        logLevel: 'silent',
        output: { file: join(target, name, 'index.cjs'), format: 'cjs' },
      }),
    ),
  );
  return built.flatMap(({ output }) =>
    output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
  );
}
