/** Edits a Word file's XML as a word processor would. It shares no code with Stet's reader. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const RUN = /<w:r>(<w:rPr>(?:(?!<\/w:rPr>).)*<\/w:rPr>)?<w:t(?: [^>]*)?>([^<]*)<\/w:t><\/w:r>/g;
const escape = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const run = (properties: string, text: string, tag = 't') =>
  text && `<w:r>${properties}<w:${tag} xml:space="preserve">${text}</w:${tag}></w:r>`;

export class Author {
  readonly files: Record<string, Uint8Array>;
  private readonly name: string;
  private ids = 9000;

  constructor(bytes: Uint8Array, name = 'Ann Author') {
    this.files = unzipSync(bytes);
    this.name = name;
    this.change('docProps/core.xml', (xml) => xml.replace(/(?<=<cp:lastModifiedBy>)[^<]*/, name));
    this.body((xml) => xml.replaceAll('&apos;', "'").replaceAll('&quot;', '"'));
  }

  part(path = 'word/document.xml'): string {
    return this.files[path] ? strFromU8(this.files[path]) : '';
  }

  change(path: string, edit: (xml: string) => string): this {
    this.files[path] = strToU8(edit(this.part(path)));
    return this;
  }

  body(edit: (xml: string) => string): this {
    return this.change('word/document.xml', edit);
  }

  private stamp(): string {
    return `w:id="${++this.ids}" w:author="${this.name}" w:date="2026-01-02T03:04:00Z"`;
  }

  /** Splits the first run that has the words, and puts what `middle` makes in their place. */
  private around(words: string, middle: (properties: string, words: string) => string): this {
    const text = escape(words);
    const found = [...this.part().matchAll(RUN)].find(([, , inner]) => inner.includes(text));
    if (!found) throw new Error(`No run has “${words}”.`);
    const { 0: whole, 1: properties = '', 2: inner, index } = found;
    const at = inner.indexOf(text);
    const runs =
      run(properties, inner.slice(0, at)) +
      middle(properties, text) +
      run(properties, inner.slice(at + text.length));
    return this.body((xml) => xml.slice(0, index) + runs + xml.slice(index + whole.length));
  }

  replace(
    words: string,
    typed: string,
    { tracked = false, look = undefined as string | undefined } = {},
  ): this {
    return this.around(words, (properties, old) => {
      const added = run(look === undefined ? properties : `<w:rPr>${look}</w:rPr>`, escape(typed));
      if (!tracked) return added;
      return `<w:del ${this.stamp()}>${run(properties, old, 'delText')}</w:del>${added && `<w:ins ${this.stamp()}>${added}</w:ins>`}`;
    });
  }

  insertAfter(words: string, typed: string, { tracked = false } = {}): this {
    return this.around(words, (properties, old) => {
      const added = run(properties, escape(typed));
      return run(properties, old) + (tracked ? `<w:ins ${this.stamp()}>${added}</w:ins>` : added);
    });
  }

  /** Presses Enter after the words. */
  split(words: string): this {
    this.around(words, (properties, old) => `${run(properties, old)}<enter/>`);
    return this.paragraph('<enter/>', (xml) =>
      xml.replace('<enter/>', `</w:p><w:p>${/<w:pPr>.*?<\/w:pPr>/.exec(xml)?.[0] ?? ''}`),
    );
  }

  paragraph(words: string, edit: (xml: string) => string): this {
    const found = this.part()
      .match(/<w:p>.*?<\/w:p>/g)!
      .find((xml) => xml.includes(words));
    if (!found) throw new Error(`No paragraph has “${words}”.`);
    return this.body((xml) => xml.replace(found, () => edit(found)));
  }

  removeParagraph(words: string, { tracked = false } = {}): this {
    return this.paragraph(words, (xml) => {
      if (!tracked) return '';
      const marked = (xml.includes('</w:pPr>') ? xml : xml.replace('<w:p>', '<w:p><w:pPr></w:pPr>')).replace(
        '</w:pPr>',
        `<w:rPr><w:del ${this.stamp()}/></w:rPr></w:pPr>`,
      );
      return marked.replace(
        RUN,
        (_, properties = '', text) => `<w:del ${this.stamp()}>${run(properties, text, 'delText')}</w:del>`,
      );
    });
  }

  /** Accepts or rejects each tracked change whose XML has the words. */
  decide(verdict: 'accept' | 'reject', words = ''): this {
    const kept = verdict === 'accept' ? 'ins' : 'del';
    return this.body((xml) =>
      xml.replace(/(?:<w:(ins|del) [^>]*[^/]>.*?<\/w:\1>)+/g, (change) =>
        change.includes(words)
          ? change.replace(/<w:(ins|del) [^>]*>(.*?)<\/w:\1>/g, (_, tag, runs) =>
              tag === kept ? runs.replaceAll('delText', 't') : '',
            )
          : change,
      ),
    );
  }

  private addComment(text: string): number {
    const id = ++this.ids;
    const comment = `<w:comment w:id="${id}" w:author="${this.name}" w:date="2026-01-02T03:04:00Z"><w:p w14:paraId="0000${id}">${run('', escape(text))}</w:p></w:comment>`;
    this.change('word/comments.xml', (xml) =>
      xml
        .replace(/(<w:comments [^>]*)\/>/, '$1></w:comments>')
        .replace('</w:comments>', `${comment}</w:comments>`),
    );
    return id;
  }

  comment(words: string, text: string): this {
    const id = this.addComment(text);
    return this.around(
      words,
      (properties, old) =>
        `<w:commentRangeStart w:id="${id}"/>${run(properties, old)}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`,
    );
  }

  /** Answers the comment that has the words. */
  reply(words: string, text: string): this {
    const parent = this.part('word/comments.xml')
      .match(/<w:comment .*?<\/w:comment>/g)!
      .find((xml) => xml.includes(words))!;
    const parentId = /w:id="(\d+)"/.exec(parent)![1];
    const paraId = /paraId="(\w+)"/.exec(parent)?.[1] ?? `A000000${parentId}`;
    this.change('word/comments.xml', (xml) =>
      xml.replace(parent, parent.replace('<w:p>', `<w:p w14:paraId="${paraId}">`)),
    );
    const id = this.addComment(text);
    this.change('word/commentsExtended.xml', (xml) =>
      (
        xml ||
        '<w15:commentsEx xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"></w15:commentsEx>'
      ).replace(
        '</w15:commentsEx>',
        `<w15:commentEx w15:paraId="0000${id}" w15:paraIdParent="${paraId}"/></w15:commentsEx>`,
      ),
    );
    return this.body((xml) =>
      xml.replace(
        new RegExp(`<w:commentRange(?:Start|End) w:id="${parentId}"/>`, 'g'),
        (tag) => tag + tag.replace(/"\d+"/, `"${id}"`),
      ),
    );
  }

  /** As a careless program saves it: a run for each few letters, no bookmark, no styles and no properties. */
  mangle(): this {
    for (const path of ['word/styles.xml', 'docProps/core.xml', 'word/commentsExtended.xml'])
      delete this.files[path];
    return this.body((xml) =>
      xml
        .replace(/<w:bookmark\w+ [^>]*>/g, '')
        .replace(RUN, (_, properties = '', text) =>
          (text.match(/(?:&\w+;|.){1,3}/gu) ?? []).map((part) => run(properties, part)).join('<w:proofErr/>'),
        ),
    );
  }

  save(): Uint8Array {
    return zipSync(this.files, { level: 1 });
  }
}

export const has = (program: string) => spawnSync(program, ['--version']).status === 0;

/** Opens each file in LibreOffice and saves it again. */
export function throughLibreOffice(folder: string, files: Uint8Array[]): Uint8Array[] {
  const names = files.map((bytes, at) => (writeFileSync(join(folder, `${at}.docx`), bytes), `${at}.docx`));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  execFileSync(
    'soffice',
    [profile, '--headless', '--convert-to', 'docx:MS Word 2007 XML', '--outdir', 'saved', ...names],
    { cwd: folder, stdio: 'ignore' },
  );
  return names.map((name) => readFileSync(join(folder, 'saved', name)));
}
