const lines = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export const markdown = (text) => ({ cell_type: 'markdown', metadata: {}, source: lines(text) });
export const printed = (text) => ({ name: 'stdout', output_type: 'stream', text: lines(text) });
export const code = (text, ...outputs) => ({
  cell_type: 'code',
  execution_count: 1,
  metadata: {},
  outputs,
  source: lines(text),
});

/** As Jupyter writes it. */
export function notebook(...cells) {
  const metadata = { kernelspec: { language: 'python', name: 'python3' } };
  return `${JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}
