export { renderPage, renderPreview } from '../../preview/index.ts';
