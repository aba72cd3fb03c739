import type { Nodes } from 'hast';
import { all, createLowlight } from 'lowlight';
import { UNLABELLED, type Tongue } from './kinds.ts';
import type { Listing } from './listings.ts';

/** A line that a reader would copy. `start` is its offset in the block's body. */
export interface CopiedLine {
  start: number;
  text: string;
  /** The same length, with each string's inside as `~` and each comment as `#`. */
  bare: string;
  /** It is code beyond doubt, and not output or a remark under the same label. */
  isSure: boolean;
}

const PROMPT =
  /^\s*(?:\([\w.-]+\) )?(?:\[?[\w.-]+@[\w.-]+(?:[: ][^\s$#]*)? ?[$#%]|(?:~|\/)[\w./-]* ?[$#](?= )|(?:ba|z)?sh-[\d.]+[$#]|[$%❯➜λ]|PS[^>]{0,80}>|[A-Z]:\\[^>]{0,80}>) ?(?=\s*\S)/;
/** Root's and Windows' prompts also open comments and output, so they count only before a command with a flag. */
const WEAK_PROMPT = /^\s*[#>] (?=[a-z][\w.-]* (?:\S+ ){0,3}[-–—]+\w)/;
const SQL_PROMPT = /^\s*(?:\w+=[#>]|(?:mysql|sqlite|julia|irb\S*|iex\S*|scala|ghci)>) /;
const COMMAND = new RegExp(
  `^\\s*(?:[A-Za-z_]\\w*=|\\$\\w+ ?=|\\.{0,2}/\\S|[A-Z][a-z]+-[A-Z]\\w+ |(?:${`sudo apt apt-get yum dnf apk pacman brew choco winget snap
    pip[3x]? conda mamba uv poetry python[\\d.]* py pytest jupyter npm npx yarn pnpm node deno bun gem bundle ruby rails
    cargo rustup rustc go java javac mvn gradle dotnet composer php gcc g\\+\\+ clang cmake make git gh docker
    docker-compose podman kubectl helm terraform ansible\\S* aws az gcloud curl wget ssh\\S* scp rsync openssl gpg tar zip unzip
    ls cd cp mv rm mkdir ln cat echo printf grep sed awk find sort head tail xargs chmod chown export alias source set
    systemctl journalctl ps kill mysql psql sqlite3 Rscript hugo jekyll ffmpeg jq bash sh
    RUN CMD ENTRYPOINT ENV ARG LABEL COPY ADD FROM`
    .split(/\s+/)
    .join('|')})\\s)`,
);
/** What a compiler says, under the label of its language. */
const DIAGNOSTIC =
  /^(?:\S+:\d+(?::\d+)?:|\S+: In )|^(?:\S+: )?(?:fatal )?(?:error|warning)(?:\[\w+\])?: |^ERROR\b/im;
/** `Saving to: ‘index.html’` and `rm: cannot remove ‘a’`. */
const READS_AS_OUTPUT = /^\s*(?:[A-Z][a-z]*\b(?![-=])|[^\s\w$./@-]|\d)|^[^“”‘’"']*\w: /;

const lowlight = createLowlight();

function masked(node: Nodes, mask = ''): string {
  if (node.type === 'text') return mask ? node.value.replace(/[^\n]/g, mask) : node.value;
  if (!('children' in node)) return '';
  const classes = node.type === 'element' ? String(node.properties.className) : '';
  const own = /hljs-comment/.test(classes) ? '#' : /hljs-(?:string|regexp)/.test(classes) ? '~' : '';
  return node.children.map((child) => masked(child, mask || own)).join('');
}

function bareOf(code: string, { grammar, kind }: Tongue): string {
  if (kind === 'settings') return code;
  // A Dockerfile's and a Makefile's commands are the shell's.
  const name = grammar === 'dockerfile' || grammar === 'makefile' ? 'bash' : grammar;
  const definition = all[name];
  if (definition && !lowlight.registered(name)) lowlight.register(name, definition);
  // The `#` of `&#39;` opens no comment, and nor does one within curly quotes.
  const plain = code.replace(/&#|“[^“”\n]*”/g, (found) =>
    found.replace(/[#'/;%-]/g, (mark) => (mark === ';' ? mark : '_')),
  );
  const bare = masked(lowlight.highlight(name, plain));
  return bare.replace(/[^~#]/g, (mark, at: number) => code[at] ?? mark).replace(/&_/g, '&#');
}

/** In a session with prompts, the lines that have one; else every line that is no output. */
export function copiedLines(block: Listing, tongue: Tongue): CopiedLine[] {
  const isCommands = tongue.kind === 'commands';
  const texts = block.body.text.split('\n');
  const isWeak =
    isCommands &&
    WEAK_PROMPT.test(block.body.text) &&
    !texts.some((text) => PROMPT.test(text) || COMMAND.test(text));
  const prompt = isWeak ? WEAK_PROMPT : isCommands ? PROMPT : SQL_PROMPT;
  const isSession = texts.some((text) => prompt.test(text) && !/^\s*\$\S/.test(text));
  if (!isSession && tongue.kind === 'program' && DIAGNOSTIC.test(block.body.text)) return [];
  const lines: Omit<CopiedLine, 'bare'>[] = [];
  let start = 0;
  let open: { isSure: boolean } | undefined;
  for (const whole of texts) {
    const skipped = isSession && !open ? (prompt.exec(whole)?.[0].length ?? 0) : 0;
    const text = whole.slice(skipped);
    const isSure = open?.isSure ?? ((skipped > 0 && !isWeak) || !isCommands || COMMAND.test(text));
    const mayBeCode = !UNLABELLED.has(block.label) && !READS_AS_OUTPUT.test(text);
    const isCopied = open !== undefined || (isSession ? skipped > 0 : isSure || mayBeCode);
    if (isCopied) lines.push({ start: start + skipped, text, isSure });
    const runsOn =
      tongue.continuation &&
      text
        .replace(/\s+#.*/, '')
        .trimEnd()
        .endsWith(tongue.continuation);
    open = isCopied && (runsOn || (open && /^\s*#/.test(text))) ? { isSure } : undefined;
    start += whole.length + 1;
  }
  // A script is read whole, for the sake of strings and here-documents that take several lines.
  const bare = isSession ? '' : bareOf(block.body.text, tongue);
  const bareLines = isSession ? bareOf(lines.map(({ text }) => text).join('\n'), tongue).split('\n') : [];
  return lines.map((line, index) => ({
    ...line,
    bare: bareLines[index] ?? bare.slice(line.start, line.start + line.text.length),
  }));
}
