import { delimiter, dirname, join } from 'node:path';
import type { Interpreter } from './interpreter.ts';
import { systemTool } from './process-table.ts';

/** The only variables of Stet's own that the code sees. No list of secrets would ever be complete. */
const PASSED_ON =
  /^(?:TZ|SYSTEMROOT|WINDIR|COMSPEC|PATHEXT|PROCESSOR_ARCHITECTURE|NUMBER_OF_PROCESSORS|OPENBLAS_(?:CORETYPE|L2_SIZE))$/i;

export function systemEnvironment(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, value]) =>
      value && PASSED_ON.test(name) ? [[name, value]] : [],
    ),
  );
}

export function environmentFor(interpreter: Interpreter, scratch: string): Record<string, string> {
  const [home, temporary] = [join(scratch, 'home'), join(scratch, 'tmp')];
  const isWindows = process.platform === 'win32';
  const system = isWindows ? [systemTool(), dirname(systemTool())] : ['/usr/local/bin', '/usr/bin', '/bin'];
  return {
    ...systemEnvironment(),
    ...(isWindows
      ? { USERPROFILE: home, APPDATA: home, LOCALAPPDATA: home, TEMP: temporary, TMP: temporary }
      : { LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' }),
    PATH: [...interpreter.path, ...system].join(delimiter),
    HOME: home,
    TMPDIR: temporary,
    NO_COLOR: '1',
    // Should code call an installer in a way that Stet does not see, it finds nothing to install.
    PIP_NO_INDEX: '1',
    UV_OFFLINE: '1',
    CONDA_OFFLINE: 'true',
    npm_config_offline: 'true',
    ...interpreter.env,
  };
}
