/** How the Word file looks. Pandoc knows the names of the styles for code and quotations. */
import type { IStylesOptions } from 'docx';

export const STYLE = {
  code: 'SourceCode',
  /** Pandoc would drop the changes and comments from a block that it knows as code. */
  markedCode: 'MarkedCode',
  source: 'PostSource',
  quote: 'BlockText',
  tableHead: 'TableHeading',
  inlineCode: 'VerbatimChar',
  raw: 'PostSourceChar',
  localLink: 'LocalLink',
  wrap: 'LineWrap',
  alt: 'ImageDescription',
} as const;

/** In twentieths of a point. */
export const INDENT = 480;

const MONOSPACE = { font: 'Consolas', size: 19 };
const GREY = '666666';
const TINT = { fill: 'F3F2EE', type: 'clear', color: 'auto' } as const;

const CODE = {
  basedOn: 'Normal',
  run: { ...MONOSPACE, noProof: true },
  paragraph: { shading: TINT, spacing: { line: 240 } },
};

function heading(size: number): object {
  return {
    run: { size, bold: true, color: '1F1F1F' },
    paragraph: { keepNext: true, spacing: { before: 320, after: 120 } },
  };
}

export const STYLES: IStylesOptions = {
  default: {
    document: { run: { font: 'Calibri', size: 22 }, paragraph: { spacing: { after: 140, line: 276 } } },
    ...Object.fromEntries([40, 32, 27, 24, 22, 22].map((size, at) => [`heading${at + 1}`, heading(size)])),
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    { id: STYLE.code, name: 'Source Code', ...CODE },
    { id: STYLE.markedCode, name: 'Marked Code', ...CODE },
    {
      id: STYLE.source,
      name: 'Post Source',
      basedOn: 'Normal',
      run: { ...MONOSPACE, color: GREY },
      paragraph: { spacing: { line: 240 } },
    },
    {
      id: STYLE.quote,
      name: 'Block Text',
      basedOn: 'Normal',
      run: { color: '444444' },
      paragraph: {
        indent: { left: INDENT },
        border: { left: { style: 'single', size: 12, color: 'BBBBBB', space: 8 } },
      },
    },
    { id: STYLE.tableHead, name: 'Table Heading', basedOn: 'Normal', run: { bold: true } },
  ],
  characterStyles: [
    { id: STYLE.wrap, name: 'Line Wrap', run: { noProof: true } },
    { id: STYLE.inlineCode, name: 'Verbatim Char', run: { ...MONOSPACE, shading: TINT, noProof: true } },
    { id: STYLE.raw, name: 'Post Source Char', run: { ...MONOSPACE, color: GREY, noProof: true } },
    { id: STYLE.localLink, name: 'Local Link', run: { color: '0563C1', underline: { type: 'dotted' } } },
    { id: STYLE.alt, name: 'Image Description', run: { color: GREY, size: 18 } },
  ],
};
