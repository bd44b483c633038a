// Builds the example site: the paper's elections, the pages that embed the element by hand, and the editor.
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSite } from 'biprop-table/generator';
import { writeNightPage } from './night/write-page.js';
import { withProvinces } from './provinces.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const out = resolve(process.argv[2] ?? here('../site'));

const pages = readdirSync(here('.'))
  .filter((name) => name.endsWith('.html'))
  .sort()
  .map((name) => ({ name, html: readFileSync(here(name), 'utf8') }));
const links = [
  ...pages.map(({ name, html }) => `- [${/<title>(.*?)<\/title>/s.exec(html)[1].trim()}](${name})`),
  '- [The editor: from a spreadsheet to an embed](editor.html)',
];

mkdirSync(out, { recursive: true });
links.push(writeNightPage(out));
for (const name of ['biprop-table.js', 'editor.html']) copyFileSync(here(`../dist/${name}`), join(out, name));
for (const { name, html } of pages) writeFileSync(join(out, name), html.replaceAll('../dist/', ''));

// The links are added here, so that `biprop build examples/elections` by itself has none that lead nowhere.
const scratch = mkdtempSync(join(tmpdir(), 'biprop-example-'));
cpSync(here('elections'), scratch, { recursive: true });
const spain = join(scratch, 'spain-2004.json');
writeFileSync(spain, JSON.stringify(withProvinces(JSON.parse(readFileSync(spain, 'utf8')))));
const introduction = join(scratch, 'index.md');
const opening = readFileSync(here('elections/index.md'), 'utf8');
writeFileSync(introduction, `${opening}\nThe same element in pages of your own:\n\n${links.join('\n')}\n`);
// Forced, because in a checkout the code changes while the version does not.
const report = await buildSite(scratch, { out, force: true }).finally(() => rmSync(scratch, { recursive: true }));

// Parties came and went between Zurich's two elections, which is no fault.
const warnings = report.warnings.filter(({ message }) => !message.includes('in the previous election'));
for (const { file, message } of [...warnings, ...report.failures]) console.error(`${file}: ${message}`);
if (report.failures.length) process.exitCode = 1;
console.log(`The example site is in ${out}. Open it in a browser:\n${pathToFileURL(report.index)}`);
