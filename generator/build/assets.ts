import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { builtFile } from '../package-files.ts';
import { LinkedFiles } from '../site/markdown/linked-files.ts';
import { SITE_STYLES } from '../site/styles.ts';
import { hashedName } from './digest.ts';
import type { Files } from './output-folder.ts';

function bundled(path: string): string {
  const file = builtFile(path);
  try {
    return readFileSync(file, 'utf8');
  } catch {
    throw new BipropError('invalid', 'This part of the package is missing. Reinstall it, or run npm run build.', {
      file,
    });
  }
}

export const elementScript = (): string => bundled('biprop-table.js');

/** The user's stylesheet, with the fonts and images that it names copied beside it. */
function ownStyles(path: string, linked: LinkedFiles, warn: (message: string) => void): string {
  let css: string;
  try {
    css = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    throw new BipropError('invalid', 'The stylesheet cannot be read. Check its path in the configuration.', {
      file: path,
    });
  }
  css = css.replace(/\/\*.*?\*\//gs, '');
  if (/@import\b/i.test(css)) warn('@import has no effect here. Put those rules into this file.');
  return css.replace(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/gi, (whole, double, single, bare) => {
    const href: string = double ?? single ?? bare;
    if (/^(https?:)?\/\//i.test(href)) warn(`${href} makes the pages load from another site.`);
    if (/^([a-z]+:|[/#])/i.test(href)) return whole;
    const copy = linked.take(href, /^(image|font)\//);
    if ('problem' in copy) warn(`${href} ${copy.problem}.`);
    return 'url' in copy ? `url("${copy.url}")` : whole;
  });
}

/** The one script and the one stylesheet that all pages share: their names and files, or their text to inline. */
export function sharedAssets(
  stylesheet: string | undefined,
  inline: boolean,
  warn: (message: string) => void,
): { script: string; styles: string; files: Files } {
  const linked = stylesheet && new LinkedFiles(stylesheet, dirname(stylesheet), inline);
  const code = `${bundled('generator/site-script.js')};${elementScript()}`;
  const css = SITE_STYLES.trimStart() + (linked ? ownStyles(stylesheet, linked, warn) : '');
  if (inline) return { script: code, styles: css, files: new Map() };
  const [script, styles] = [hashedName('biprop.js', code), hashedName('biprop.css', css)];
  return { script, styles, files: new Map([[script, code], [styles, css], ...(linked ? linked.copies : [])]) };
}
