import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Writes the night to play through beside biprop-table.js, and returns a Markdown line that links to it. */
export function writeNightPage(out) {
  // One classic script, because a page opened from disk may not load modules.
  buildSync({ entryPoints: [here('player.js')], outfile: join(out, 'night.js'), bundle: true, minify: true });
  copyFileSync(here('page.html'), join(out, 'night.html'));
  return '- [An election night to play through (made up)](night.html)';
}
