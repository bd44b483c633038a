// Folders of made-up inputs, and ways to look at what a build makes of them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSite } from 'biprop-table/generator';
import { parse } from 'parse5';
import { verify } from '../../components/library.ts';
import { madeUp } from './solve.js';

export const CLI = fileURLToPath(new URL('../../dist/generator/cli.js', import.meta.url));

export const biprop = (args, options) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', ...options });

const scratch = mkdtempSync(join(tmpdir(), 'biprop-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A made-up election in which A has 6 of the 10 seats, or more with more `votes`. */
export const small = (fields = {}, votes = 600) =>
  madeUp(
    [
      [5, { A: votes, B: 310, C: 90 }],
      [5, { A: 570, B: 280, C: 150 }],
    ],
    fields.rules,
    fields,
  );

/** A made-up election whose one seat is tied. */
export const tied = (fields) => madeUp([[1, { A: 5, B: 5 }]], {}, fields);

/** A PNG file of 3 × 2 pixels. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAEElEQVR4nGP4z8AAQQxwFgBB0gX7h/C5SAAAAABJRU5ErkJggg==',
  'base64',
);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof content === 'object' && !Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isData ? JSON.stringify(content) : content);
  }
}

/** Every file below a folder, by its path with forward slashes. */
export const treeOf = (folder) =>
  new Map(
    readdirSync(folder, { recursive: true })
      .sort()
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name))]),
  );

/** Runs `verify` on each result that a site offers, and says how many there are. */
export function verifySite(out) {
  const tree = treeOf(out);
  const results = [...tree.keys()].filter((path) => path.endsWith('/result.json'));
  for (const path of results) {
    const election = JSON.parse(tree.get(path.replace(/result\.json$/, 'election.json')));
    assert.deepEqual(verify(election, JSON.parse(tree.get(path))).failures, [], path);
  }
  return results.length;
}

/** A fresh folder with `files` in `input`, and room for a site in `out`. */
export function project(files = {}) {
  const root = mkdtempSync(join(scratch, 'project-'));
  const [input, out] = [join(root, 'input'), join(root, 'out')];
  mkdirSync(input);
  writeFiles(input, files);
  const read = (path) => readFileSync(join(out, path), 'utf8');
  return {
    root,
    input,
    out,
    read,
    json: (path) => JSON.parse(read(path)),
    html: (path) => parse(read(path)),
    files: () => [...treeOf(out).keys()].filter((path) => !path.startsWith('.')),
    write: (more) => writeFiles(input, more),
    remove: (name) => rmSync(join(input, name)),
    async build(options) {
      const report = await buildSite(input, { out, ...options });
      verifySite(options?.out ?? out);
      return report;
    },
  };
}

/** A project that has been built without a failure, with its `report`. */
export async function built(files, options) {
  const site = project(files);
  const report = await site.build(options);
  assert.deepEqual(report.failures, []);
  return { ...site, report };
}

export const attribute = (node, name) => node.attrs.find((one) => one.name === name)?.value;

export const textOf = (node) => node.value ?? (node.content ?? node).childNodes?.map(textOf).join('') ?? '';

/** The elements of a parse5 tree, those in templates included, with this tag (or any) and these attributes. */
export function find(node, tag, wanted = {}) {
  const matches =
    node.tagName &&
    (tag === '*' || node.tagName === tag) &&
    Object.entries(wanted).every(([name, value]) =>
      value === true ? attribute(node, name) !== undefined : attribute(node, name) === value,
    );
  const below = (node.content ?? node).childNodes?.flatMap((child) => find(child, tag, wanted)) ?? [];
  return matches ? [node, ...below] : below;
}

/** The seats in the cells of a table view, as `seatsByName` gives them. */
export function seatsShown(cells) {
  const seats = {};
  for (const { district, party, seats: won } of cells) {
    seats[district] ??= {};
    if (Number(won)) seats[district][party] = Number(won);
  }
  return seats;
}

/** The `dataset` of each pre-rendered cell. */
export const cellsIn = (document) =>
  find(document, '*', { 'data-seats': true, 'data-district': true }).map((cell) =>
    Object.fromEntries(['district', 'party', 'seats'].map((name) => [name, attribute(cell, `data-${name}`)])),
  );

/** Each relative `href` and `src` of a site that leads to no file or no anchor. Absolute paths count as broken. */
export function brokenLinks(out) {
  const tree = treeOf(out);
  const pages = [...tree].filter(([path]) => path.endsWith('.html'));
  const nodes = new Map(pages.map(([path, html]) => [path, find(parse(String(html)), '*')]));
  const ids = new Map([...nodes].map(([path, all]) => [path, new Set(all.map((node) => attribute(node, 'id')))]));
  return [...nodes].flatMap(([page, all]) =>
    all
      .flatMap((node) => attribute(node, 'href') ?? attribute(node, 'src') ?? [])
      .filter((link) => !/^(https?|data|mailto):/.test(link))
      .filter((link) => {
        const [path, anchor] = link
          .replace(/\?[^#]*/, '')
          .split('#')
          .map(decodeURIComponent);
        const target = path ? posix.join(posix.dirname(page), path) : page;
        return path.startsWith('/') || !tree.has(target) || (anchor && !ids.get(target)?.has(anchor));
      })
      .map((link) => `${page}: ${link}`),
  );
}
