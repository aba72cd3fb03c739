/** It follows the system's light or dark setting, unless the root's `data-theme` names one. */
export const POST_CSS = `
:root { color-scheme: light dark; }
:root[data-theme='light'] { color-scheme: light; }
:root[data-theme='dark'] { color-scheme: dark; }
body {
  --paper: light-dark(#fffefb, #1b1b1a); --ink: light-dark(#23211d, #e6e3dc); --faint: light-dark(#68635a, #a6a196);
  --rule: light-dark(#e0dcd2, #3a3936); --wash: light-dark(#f5f3ed, #262624);
  --blue: light-dark(#1d5aa6, #8db8f2); --green: light-dark(#17672f, #86d69b); --red: light-dark(#a8231b, #f59c94);
  --amber: light-dark(#8a5200, #e8bb70); --violet: light-dark(#6d3fb0, #c7a9f5);
  margin: 0; background: var(--paper); color: var(--ink);
}
.stet-post { font: 1.0625rem/1.65 Charter, 'Iowan Old Style', Georgia, serif; overflow-wrap: break-word; }
.stet-post :is(h1, h2, h3, h4, h5, h6) { margin: 1.7em 0 0.5em; font-family: system-ui, sans-serif; line-height: 1.25; }
.stet-post h1 { font-size: 1.9em; }
.stet-post h2 { font-size: 1.35em; }
.stet-post h3 { font-size: 1.12em; }
.stet-post > :first-child { margin-top: 0.4em; }
.stet-post p.stet-header { margin-top: 0; color: var(--faint); font-size: 1.12em; }
.stet-post a { color: var(--blue); }
.stet-post img { max-width: 100%; height: auto; }
.stet-post figure { margin: 1.2em 0; }
.stet-post :is(figcaption, caption, .footnotes) { color: var(--faint); font-size: 0.9em; }
.stet-post :is(hr, .footnotes) { margin: 2em 0; border: 0; border-top: 1px solid var(--rule); }
.stet-post blockquote { margin: 1em 0; padding-left: 1.1em; border-left: 3px solid var(--rule); color: var(--faint); }
.stet-post :is(code, kbd, .stet-template) { font: 0.84em/1.55 ui-monospace, Menlo, Consolas, monospace; }
.stet-post :is(code, kbd) { padding: 0.12em 0.3em; border-radius: 4px; background: var(--wash); }
.stet-post pre { padding: 0.8em 1em; border-radius: 6px; background: var(--wash); font: inherit; line-height: 1.3; white-space: pre-wrap; }
.stet-post pre code { padding: 0; background: none; }
.stet-post table { display: block; margin: 1em 0; border-collapse: collapse; overflow-x: auto; font-size: 0.94em; }
.stet-post :is(th, td) { padding: 0.35em 0.8em; border: 1px solid var(--rule); }
.stet-post th { background: var(--wash); }
.stet-post th:not([align]) { text-align: left; }
.stet-post .task-list-item { list-style: none; }
.stet-post .sr-only { position: absolute; clip-path: inset(50%); }
.stet-box { --tone: var(--blue); margin: 1.2em 0; padding: 0.05em 1em; border-left: 4px solid var(--tone); border-radius: 6px; background: color-mix(in srgb, var(--tone) 8%, transparent); }
.stet-tip { --tone: var(--green); }
.stet-warning { --tone: var(--amber); }
.stet-box-title { margin: 0.8em 0 -0.4em; color: var(--tone); font: 600 0.92em system-ui, sans-serif; }
.stet-box-title:last-child { margin-bottom: 0.8em; }
.stet-template { padding: 0.1em 0.35em; border: 1px dashed var(--faint); border-radius: 4px; color: var(--faint); }
div.stet-component { margin: 1em 0; padding: 0.5em 1em; border: 1px solid var(--rule); border-radius: 6px; }
.stet-absent { display: inline-block; padding: 0.4em 0.8em; border: 1px dashed var(--faint); border-radius: 6px; color: var(--faint); font: 0.85em/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
.stet-math math { font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math', 'DejaVu Math TeX Gyre', math; }
.stet-display { display: block; margin: 1em 0; padding: 0.2em 0; overflow: auto hidden; }
.stet-error { color: var(--red); }
.stet-mark { border-radius: 2px; background: color-mix(in srgb, currentColor 14%, transparent); }
del.stet-mark { color: var(--red); text-decoration: line-through; }
ins.stet-mark { color: var(--green); text-decoration: underline; text-underline-offset: 0.18em; }
.stet-post > .stet-changed, .stet-post > div > .stet-changed { box-shadow: -10px 0 var(--paper), -13px 0 var(--amber); }
.stet-post li.stet-changed::marker { color: var(--amber); font-weight: bold; }
.hljs-comment, .hljs-quote, .hljs-meta { color: var(--faint); }
.hljs-keyword, .hljs-literal, .hljs-selector-tag, .hljs-name { color: var(--violet); }
.hljs-string, .hljs-regexp, .hljs-number, .hljs-symbol { color: var(--amber); }
.hljs-title, .hljs-section, .hljs-built_in, .hljs-type, .hljs-attr, .hljs-attribute { color: var(--blue); }
.hljs-addition { color: var(--green); }
.hljs-deletion { color: var(--red); }
`;

/** The exported page. A checkbox shows the original beside the draft, with no script. */
export const PAGE_CSS = `
body > label { display: block; padding: 0.7rem 2rem; border-bottom: 1px solid var(--rule); font: 0.9rem system-ui, sans-serif; }
main { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 46rem); justify-content: center; }
main > section { padding: 1.5rem 2rem 4rem; }
body:has(> label > input:not(:checked)) #before { display: none; }
@media print { body > label { display: none; } }
`;
