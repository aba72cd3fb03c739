export const REPORT_STYLE = `
:root { color-scheme: light dark; --page: #fbfaf7; --card: #fff; --ink: #22201c; --soft: #635e55; --rule: #e2ded5;
  --del: #9c1c1c; --del-back: #fde7e5; --ins: #14602e; --ins-back: #dff5e3; --query: #fdf0c4; }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #1a1917; --card: #23221f; --ink: #ebe8e1; --soft: #aba69b; --rule: #3a3833;
    --del: #ffb3ab; --del-back: #4a2220; --ins: #9fe3b0; --ins-back: #1c3b26; --query: #4d4014; }
}
body { margin: 0; background: var(--page); color: var(--ink); font: 16px/1.55 system-ui, sans-serif; }
main { max-width: 46rem; margin: 0 auto; padding: 3rem 1.25rem; overflow-wrap: anywhere; }
h1 { font: 600 1.9rem/1.2 Georgia, serif; margin: 0 0 0.5rem; }
h2 { font-size: 1.15rem; margin: 2.5rem 0 0.75rem; }
p { margin: 0.4rem 0; }
a { color: inherit; }
ol { list-style: none; margin: 0; padding: 0; }
ol > li, .post { background: var(--card); border: 1px solid var(--rule); border-radius: 8px; padding: 0.7rem 1rem; }
ol > li { margin-bottom: 0.6rem; break-inside: avoid; }
.about { color: var(--soft); font-size: 0.85rem; }
.passage, .post, .remark { white-space: pre-wrap; }
.passage { font: 1.05rem/1.55 Georgia, serif; }
code, .code, .post { font: 0.875rem/1.65 ui-monospace, Menlo, Consolas, monospace; }
del { color: var(--del); background: var(--del-back); text-decoration: line-through; }
ins { color: var(--ins); background: var(--ins-back); text-decoration: underline; }
mark { color: inherit; background: var(--query); text-decoration: underline dotted; }
.post a { text-decoration: none; scroll-margin: 40vh; }
:target { outline: 2px solid var(--soft); outline-offset: 2px; }
`;
