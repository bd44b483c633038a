import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const MANIFEST = createRequire(import.meta.url).resolve('biprop-table/package.json');

export const packageVersion = (): string => JSON.parse(readFileSync(MANIFEST, 'utf8')).version;

/** The path of a file that the package's own build has made. */
export const builtFile = (path: string): string => join(dirname(MANIFEST), 'dist', path);
