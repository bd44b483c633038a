import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { GENERATOR_TAG } from '../site/page.ts';
import { isSitePath, manifestLine, parseManifest, type Entry } from './manifest.ts';

/** Path in the site to content. */
export type Files = Map<string, string | Uint8Array>;

export const STATE_FOLDER = '.biprop';

const sizeOf = (path: string): number | undefined => {
  try {
    return fs.lstatSync(path).size;
  } catch {
    return undefined;
  }
};

const isOurPage = (path: string): boolean => fs.existsSync(path) && fs.readFileSync(path).includes(GENERATOR_TAG);

/** The first symbolic link on the way to a path: it could lead out of the site. */
function linkOn(root: string, path: string): string | undefined {
  const parts = path.split('/');
  return parts
    .map((_, index) => join(root, ...parts.slice(0, index + 1)))
    .find((step) => sizeOf(step) !== undefined && fs.lstatSync(step).isSymbolicLink());
}

export function refuseLinks(root: string, path: string): void {
  const link = linkOn(root, path);
  if (link) throw new BipropError('invalid', `${link} is a symbolic link, which a build does not follow. Remove it.`);
}

/**
 * The only writer of a site. Files are written in full to a staging folder, claimed in the manifest, and then renamed
 * into place: wherever a build stops, each file is whole and the next build knows that it is ours.
 */
export class OutputFolder {
  readonly entries: Map<string, Entry>;
  readonly #root: string;
  readonly #manifest: string;
  readonly #staging: string;
  readonly #assertHeld: () => void;

  /** For use inside `whileLocked`, which has made the folder. */
  constructor(root: string, assertHeld: () => void) {
    this.#assertHeld = assertHeld;
    this.#root = root;
    this.#manifest = join(root, STATE_FOLDER, 'manifest.jsonl');
    this.#staging = join(root, STATE_FOLDER, 'staging');
    refuseLinks(this.#root, `${STATE_FOLDER}/manifest.jsonl`);
    fs.rmSync(this.#staging, { recursive: true, force: true });
    fs.mkdirSync(this.#staging, { recursive: true });
    this.entries = parseManifest(fs.existsSync(this.#manifest) ? fs.readFileSync(this.#manifest, 'utf8') : '');
  }

  /** Whether all of an entry's files are still there, at the size that they were written. */
  isIntact(entry: Entry): boolean {
    return Object.entries(entry.files).every(([path, size]) => sizeOf(join(this.#root, path)) === size);
  }

  /** Refuses a path that leads out of the site, and one where someone else has put a file. */
  checkWritable(id: string, files: Files): void {
    const claimed = this.entries.get(id)?.files;
    for (const [path, content] of files) {
      if (!isSitePath(path)) {
        throw new BipropError('invalid', `“${path}” cannot be a file of the site. Rename its input.`);
      }
      refuseLinks(this.#root, path);
      const target = join(this.#root, path);
      if (claimed?.[path] !== undefined || !fs.existsSync(target) || this.#holds(path, content)) continue;
      // Where the manifest was lost, as in a copy that left out hidden files, our page vouches for its folder.
      if (!claimed && isOurPage(path.endsWith('.html') ? target : join(dirname(target), 'index.html'))) continue;
      throw new BipropError('invalid', `${target} was not written by biprop. Move it, or choose another --out.`);
    }
  }

  /** Replaces the files of one entry. Those of its old files that are not replaced go, unless `keep` says otherwise. */
  write(entry: Omit<Entry, 'files'>, files: Files, keep: (path: string) => boolean = () => false): void {
    const old = this.entries.get(entry.id) ?? { id: entry.id, files: {} };
    const sizes = Object.fromEntries([...files].map(([path, content]) => [path, Buffer.byteLength(content)]));
    this.checkWritable(entry.id, files);
    const changed = [...files].filter(([path, content]) => !this.#holds(path, content));
    changed.forEach(([, content], index) => fs.writeFileSync(this.#staged(index), content));

    this.#record({ ...old, key: undefined, files: { ...old.files, ...sizes } });
    changed.forEach(([path], index) => {
      fs.mkdirSync(dirname(join(this.#root, path)), { recursive: true });
      fs.renameSync(this.#staged(index), join(this.#root, path));
    });
    for (const [path, size] of Object.entries(old.files)) {
      if (files.has(path)) continue;
      if (keep(path)) sizes[path] = size;
      else this.#removeFile(path);
    }
    this.#record({ ...entry, files: sizes });
  }

  remove(id: string): void {
    const entry = this.entries.get(id)!;
    this.#record({ ...entry, key: undefined });
    Object.keys(entry.files).forEach((path) => this.#removeFile(path));
    this.#record({ id, files: {} });
    this.entries.delete(id);
  }

  /** Rewrites the manifest in order, so that it does not depend on which worker finished first. */
  close(): void {
    this.#assertHeld();
    const lines = [...this.entries.values()].filter(({ files }) => Object.keys(files).length).map(manifestLine);
    fs.writeFileSync(this.#staged(0), lines.sort().join(''));
    fs.renameSync(this.#staged(0), this.#manifest);
  }

  /** Frees the space of whatever a failed write left behind. */
  tidy(): void {
    fs.rmSync(this.#staging, { recursive: true, force: true });
  }

  #staged(index: number): string {
    return join(this.#staging, `${process.pid}-${index}.tmp`);
  }

  #record(entry: Entry): void {
    this.#assertHeld();
    // The line break in front parts this line from one that was cut off.
    fs.appendFileSync(this.#manifest, '\n' + manifestLine(entry));
    this.entries.set(entry.id, entry);
  }

  #holds(path: string, content: string | Uint8Array): boolean {
    const target = join(this.#root, path);
    return sizeOf(target) === Buffer.byteLength(content) && fs.readFileSync(target).equals(Buffer.from(content));
  }

  #removeFile(path: string): void {
    if (linkOn(this.#root, path)) return;
    try {
      fs.rmSync(join(this.#root, path), { force: true });
      for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
        fs.rmdirSync(join(this.#root, folder));
      }
    } catch (error) {
      // A folder that holds anything else stays.
      if (!['ENOTEMPTY', 'ENOENT', 'ENOTDIR', 'EEXIST', 'ERR_FS_EISDIR'].includes(codeOf(error))) throw error;
    }
  }
}

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';
