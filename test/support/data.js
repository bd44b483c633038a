import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** One of the paper's elections: aragon-2004, spain-2004 or spain-2004-national. */
export const example = (name) => readJson(new URL(`../../examples/elections/${name}.json`, import.meta.url));

/** The results printed in the paper. */
export const paper = readJson(new URL('../fixtures/paper-expected.json', import.meta.url));

/** Real elections and downloads belong to others, so they are read in place from this folder. */
export const referenceFolder = process.env.BIPROP_REFERENCE;
export const needsReference = { skip: !referenceFolder && 'BIPROP_REFERENCE is not set' };
export const referencePath = (...parts) => join(referenceFolder, ...parts);
export const referenceElection = (name) => readJson(referencePath('elections', `${name}.json`));
