import { readFile } from 'node:fs/promises';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { decode } from '../document/encoding.ts';
import type { Finding } from '../document/finding.ts';
import { withLineEnd } from '../document/lines.ts';
import { isPostName } from '../document/post-files.ts';
import { messageOf, StetError } from '../document/stet-error.ts';
import type { Proofreader } from '../service/proofreader.ts';
import { actionsAt, ADD_TO_DICTIONARY, diagnosticOf, failureOf, FIX_ALL, REVIEW } from './findings.ts';

export interface Surroundings {
  version: string;
  proofreader: Proofreader;
  addToDictionary(word: string): Promise<void>;
  /** Opens the post in the app. Gives what to tell the writer, if a window does not show it. */
  review(path: string): Promise<string | null>;
}

const PAUSE_MILLISECONDS = 400;

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') && uri !== 'file://' ? fileURLToPath(uri) : undefined;
}

/** Serves until the editor says "exit" or goes away, at which the protocol's library ends the process. */
export function serveEditor(stet: Surroundings, input: Readable, output: Writable): void {
  const connection = createConnection(input, output);
  const documents = new TextDocuments(TextDocument);
  const timers = new Map<string, NodeJS.Timeout>();
  const checks = new Map<string, { version: number; findings: Promise<Finding[]> }>();
  let options: object = { quick: true };

  const tell = (type: MessageType, message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type, message });

  async function check(document: TextDocument, earlier: Promise<unknown> | undefined): Promise<Finding[]> {
    const { uri, version, languageId } = document;
    const isCurrent = (): boolean => documents.get(uri) === document && document.version === version;
    // One check of a post at a time, and none of text that was typed over meanwhile.
    await earlier;
    if (!isCurrent()) return [];
    const path = pathOf(uri);
    const isPost = isPostName(uri) || /markdown|mdx|quarto|rmd/i.test(languageId);
    if (!isPost || (path && stet.proofreader.ignores(path))) return [];
    const { findings, failures } = await stet.proofreader
      .check({ path, text: document.getText(), options })
      .catch((error: unknown) => ({ findings: [], failures: [messageOf(error)] }));
    if (!isCurrent()) return [];
    const diagnostics = [...failures.map(failureOf), ...findings.map((each) => diagnosticOf(document, each))];
    void connection.sendDiagnostics({ uri, version, diagnostics });
    return findings;
  }

  function findingsOf(document: TextDocument, isStale = false): Promise<Finding[]> {
    const last = checks.get(document.uri);
    if (last?.version === document.version && !isStale) return last.findings;
    const findings = check(document, last?.findings).catch((error: unknown) => {
      tell(MessageType.Error, messageOf(error));
      return [];
    });
    checks.set(document.uri, { version: document.version, findings });
    return findings;
  }

  function checkAll(): void {
    for (const document of documents.all()) void findingsOf(document, true);
  }

  async function review(uri: string): Promise<void> {
    const [path, typed] = [pathOf(uri), documents.get(uri)?.getText()];
    const bytes = path === undefined ? null : await readFile(path).catch(() => null);
    const plain = (text: string): string => withLineEnd(text, '\n').trimEnd();
    if (!path || !bytes || (typed !== undefined && plain(typed) !== plain(decode(bytes, path).text)))
      throw new StetError('Save the post first: Stet reviews the file.');
    const message = await stet.review(path);
    if (message) tell(MessageType.Info, message);
  }

  connection.onInitialize(({ initializationOptions }) => {
    options = { ...options, ...initializationOptions };
    return {
      serverInfo: { name: 'stet', version: stet.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Source, FIX_ALL] },
        executeCommandProvider: { commands: [ADD_TO_DICTIONARY, REVIEW] },
      },
    };
  });
  documents.onDidChangeContent(({ document }) => {
    clearTimeout(timers.get(document.uri));
    timers.set(
      document.uri,
      setTimeout(findingsOf, checks.has(document.uri) ? PAUSE_MILLISECONDS : 0, document),
    );
  });
  // What is saved may be another post's link target, or the house style.
  documents.onDidSave(checkAll);
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    checks.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  connection.onCodeAction(async ({ textDocument, range, context: { only } }) => {
    const document = documents.get(textDocument.uri);
    if (!document) return [];
    return actionsAt(document, await findingsOf(document), range).filter(
      ({ kind }) => !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)),
    );
  });
  connection.onExecuteCommand(async ({ command, arguments: [argument] = [] }) => {
    try {
      if (typeof argument !== 'string') throw new StetError(`${command} needs one argument.`);
      if (command === REVIEW) await review(argument);
      if (command === ADD_TO_DICTIONARY) await stet.addToDictionary(argument).then(checkAll);
    } catch (error) {
      tell(MessageType.Error, messageOf(error));
    }
    return null;
  });
  connection.onShutdown(() => stet.proofreader.close());
  documents.listen(connection);
  connection.listen();
}
