import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { READABLE_EXTENSIONS } from '../load-election.ts';
import { isMapFile } from '../load-map.ts';
import { fileNameOf, isAddress } from './follow/address.ts';
import { STATE_FOLDER } from './output-folder.ts';
import { strayFiles } from './stray-files.ts';

export interface Input {
  /** For an address, the file that it would be: its Markdown, and what that names, lie beside it. */
  file: string;
  address?: string;
  /** The Markdown file of the same name. */
  commentary?: string;
  /** The folder that was named, or that holds the file that was. Markdown may use images from within it. */
  root: string;
  /** The election's folder in the site, with forward slashes. */
  id: string;
  /** Its heading on the index; `''` at the top. */
  group: string;
}

export interface Inputs {
  elections: Input[];
  /** The `index.md` of each group that has one. */
  introductions: Map<string, { file: string; root: string }>;
  /** Files that were left out, although they look meant for the site. */
  strays: { file: string; message: string }[];
}

const PRIVATE = /^[._]|^~\$|^node_modules$/;
const NO_ELECTION = /^(biprop\.config|package(-lock)?|[jt]sconfig)\.json$|^(readme|licen[cs]e|robots)\.txt$/i;

const isReadable = (name: string): boolean => READABLE_EXTENSIONS.includes(extname(name).toLowerCase());
const stemOf = (name: string): string => basename(name, extname(name)).normalize().toLowerCase();

/** An .ods file that was saved again in another format, under the same name, is only that file's source. */
const isConverted = (name: string, others: string[]): boolean =>
  /\.ods$/i.test(name) && others.some((other) => other !== name && isReadable(other) && stemOf(other) === stemOf(name));

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith('..' + sep) && !isAbsolute(way);
}

export function commentaryOf(file: string): string | undefined {
  const name = `${basename(file, extname(file))}.md`;
  const markdown = join(dirname(file), name);
  return name !== 'index.md' && existsSync(markdown) ? markdown : undefined;
}

/**
 * The elections in the given files and folders, in an order that does not depend on the file system. `others` are the
 * paths that have another job in this build.
 */
export function findInputs(paths: readonly string[], others: readonly (string | undefined)[]): Inputs {
  const passedOver = new Set(others.map((path) => path && resolve(path)));
  const found: Omit<Inputs, 'strays'> = { elections: [], introductions: new Map() };
  const rest = new Set<string>();
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));

  const addFile = (file: string, root: string, prefix: string, group: string): void => {
    if (passedOver.has(resolve(file)) || isMapFile(file) || !isNew(`file ${resolve(file)}`)) return;
    const id = (prefix + basename(file, extname(file))).normalize();
    found.elections.push({ file, commentary: commentaryOf(file), root, id, group });
  };

  const addFolder = (folder: string, root: string, prefix: string, group: string): void => {
    if (!isNew(`folder ${realpathSync(folder)}`)) return;
    const names = readdirSync(folder).sort();
    for (const name of names) {
      if (PRIVATE.test(name) || NO_ELECTION.test(name) || isConverted(name, names)) continue;
      const path = join(folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
        const isSite = passedOver.has(resolve(path)) || existsSync(join(path, STATE_FOLDER));
        if (!isSite) addFolder(path, root, `${prefix}${name}/`, posix.join(group, name));
      } else if (name === 'index.md') {
        found.introductions.set(group, { file: path, root });
      } else if (isReadable(name)) {
        addFile(path, root, prefix, group);
      } else rest.add(path);
    }
  };

  const folders = paths.filter(isFolder);
  for (const path of paths) {
    if (isAddress(path)) {
      const root = homeOf(paths);
      const file = join(root, fileNameOf(path));
      const id = basename(file, extname(file)).normalize();
      found.elections.push({ file, address: path, commentary: commentaryOf(file), root, id, group: '' });
    } else if (folders.includes(path)) addFolder(path, path, '', folders.length > 1 ? basename(resolve(path)) : '');
    else if (basename(path) === 'index.md') found.introductions.set('', { file: path, root: dirname(path) });
    // A shell's `elections/*` names the commentary and the configuration too.
    else if (extname(path) === '.md') rest.add(path);
    else if (basename(path) !== 'biprop.config.json') addFile(path, dirname(path), '', '');
  }
  const strays = strayFiles([...rest], found.elections);
  if (!found.elections.length) {
    const kinds = READABLE_EXTENSIONS.join(', ');
    const lines = [
      `Found no election in ${paths.join(', ')}. Name files of these kinds: ${kinds}.`,
      ...strays.map(({ file, message }) => `${file}: ${message}`),
    ];
    throw new BipropError('invalid', lines.join('\n'));
  }
  return { ...found, strays };
}

/** Where the Markdown of an address is: in the first folder that is named, or else in the current one. */
export const homeOf = (paths: readonly string[]): string => paths.find(isFolder) ?? '.';

export function isFolder(path: string): boolean {
  if (isAddress(path)) return false;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new BipropError('invalid', 'There is no such file or folder. Check the name.', { file: path });
  return stats.isDirectory();
}
