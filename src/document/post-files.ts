const POST = /\.(md|markdown|mdown|mkdn?|mdx|qmd|rmd|rmarkdown|ipynb)$/i;
const NEVER_POSTS = new Set([
  'node_modules',
  '_site',
  '_book',
  '_freeze',
  '_build',
  '__site',
  'site-packages',
  'renv',
]);
/** These names are build output beside a project's config, and may well hold posts anywhere else. */
const OUTPUT = new Set(['build', 'dist', 'out', 'public', 'site', 'target', 'vendor', 'venv']);
const PROJECT =
  /^(package\.json|Gemfile|Cargo\.toml|pyproject\.toml|(mkdocs|_config|_quarto|hugo|config)\.(ya?ml|toml))$/;

/** Whether a search of a folder takes this file. */
export function isPostName(name: string): boolean {
  return POST.test(name);
}

/** A file that is named outright may also be plain text, or have no extension. */
export function mayBePost(path: string): boolean {
  return POST.test(path) || /\.txt$/i.test(path) || !/\.[^./\\]+$/.test(path);
}

/** `siblings` are the names beside the folder. Without them, a name that is often build output counts as such. */
export function isSkippedFolder(name: string, siblings?: readonly string[]): boolean {
  if (name.startsWith('.') || NEVER_POSTS.has(name)) return true;
  return OUTPUT.has(name) && (siblings?.some((sibling) => PROJECT.test(sibling)) ?? true);
}
