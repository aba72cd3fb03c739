import type { Language } from '../../../document/code-block.ts';
import type { CodeTools, FindFault } from './parser.ts';

/** Each parser is loaded by the first block that needs it: most posts need one or none. */
export async function loadParser(language: Language, label: string, tools: CodeTools): Promise<FindFault> {
  switch (language) {
    case 'python':
      return (await import('./python.ts')).findPythonFault;
    case 'javascript':
    case 'typescript':
      return (await import('./javascript.ts')).findJavaScriptFault;
    case 'json': {
      const { findJsonFault } = await import('./json.ts');
      return (code) => findJsonFault(code, label === 'jsonc');
    }
    case 'yaml':
      return (await import('./yaml.ts')).findYamlFault;
    case 'toml':
      return (await import('./toml.ts')).findTomlFault;
    case 'r':
      return (await (await import('./r.ts')).loadRParser(tools)).findFault;
  }
}
