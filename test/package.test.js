import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { LANGUAGES } from '../components/messages/languages.ts';
import { VIEW_NAMES } from '../components/views/names.ts';
import { paper } from './support/data.js';

describe('the packed package, installed in an empty folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'biprop-package-'));
  const [source, project] = ['source', 'project'].map((name) => join(folder, name));
  const run = (command, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const write = (name, text) => writeFileSync(join(project, name), text);
  let packed;

  before(() => {
    // Packing here would run `prepare`, which rebuilds dist/ under the other tests.
    for (const path of ['dist', 'docs', 'components', 'README.md', 'LICENSE']) {
      cpSync(path, join(source, path), { recursive: true });
    }
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    [packed] = JSON.parse(run('npm pack --json', source));
    mkdirSync(project);
    write('package.json', '{"private": true, "type": "module"}');
    run(`npm install --prefer-offline --no-audit --no-fund ../source/${packed.filename}`);
    cpSync('examples/elections', join(project, 'elections'), { recursive: true });
  });
  after(() => rmSync(folder, { recursive: true }));

  test('has every file that it names, and no source', async () => {
    const { messages } = await publint({ pkgDir: join(project, 'node_modules/biprop-table'), pack: false });
    // publint takes `global.IS_PAPA_WORKER`, in a string of Papa Parse, for CommonJS. The file is a classic script.
    const isFalseAlarm = ({ code, args }) =>
      code === 'FILE_INVALID_FORMAT' && args.actualFilePath.endsWith('/biprop-readers.js');
    assert.deepEqual(
      messages.filter((message) => message.type !== 'suggestion' && !isFalseAlarm(message)),
      [],
    );
    assert.ok(!packed.files.some(({ path }) => /^components|packaging/.test(path)));
  });

  test('builds a site', () => {
    run('npx --no-install biprop build elections --out site');
    for (const page of ['index.html', 'spain-2004/index.html', 'spain-2004/embed.html']) {
      assert.ok(existsSync(join(project, 'site', page)), page);
    }
    assert.match(readFileSync(join(project, 'site/aragon-2004/index.html'), 'utf8'), /data-district="Huesca"/);
  });

  test('gives each of its imports', () => {
    write(
      'use.js',
      `import { readFileSync } from 'node:fs';
      import { BipropTable } from 'biprop-table';
      import { renderElection } from 'biprop-table/generator';
      import { readElection } from 'biprop-table/readers';
      import { apportion, verify } from 'biprop-table/solver';
      const { election } = await readElection(readFileSync('elections/aragon-2004.json'));
      const result = apportion(election);
      const html = renderElection(election);
      console.log(JSON.stringify({ element: typeof BipropTable, result, ok: verify(election, result).ok, html }));`,
    );
    const { element, result, ok, html } = JSON.parse(run('node use.js'));
    assert.deepEqual([element, ok], ['function', true]);
    assert.deepEqual(result.seats, paper.aragonRoundingsByStep.at(-1));
    assert.match(html, /<biprop-table/);
  });

  test('has a core with the table and English, to which each import adds its view or language', () => {
    const titles = { de: 'Das Parlament', es: 'La cámara', fr: 'L’hémicycle', it: 'L’emiciclo' };
    write(
      'parts.js',
      `import { BipropTable } from 'biprop-table/core';
      import { localeFor } from './node_modules/biprop-table/dist/components/messages/locale.js';
      import { viewNamed } from './node_modules/biprop-table/dist/components/views/registry.js';
      const provided = () => ({
        views: ${JSON.stringify(VIEW_NAMES)}.filter((name) => viewNamed(name)?.render),
        titles: ${JSON.stringify(Object.keys(titles))}.map((tag) => localeFor(tag).t('chamber')),
      });
      const alone = provided();
      for (const name of ${JSON.stringify(VIEW_NAMES)}) await import('biprop-table/views/' + name);
      for (const tag of ${JSON.stringify(Object.keys(LANGUAGES))}) await import('biprop-table/locales/' + tag);
      console.log(JSON.stringify({ element: typeof BipropTable, alone, whole: provided() }));`,
    );
    assert.deepEqual(JSON.parse(run('node parts.js')), {
      element: 'function',
      alone: { views: ['table'], titles: Array(4).fill('The chamber') },
      whole: { views: VIEW_NAMES, titles: Object.values(titles) },
    });
  });

  test('lets a bundler keep the imported views and languages, and leave out the rest', () => {
    write('page.js', ['core', 'views/chamber', 'locales/de'].map((name) => `import 'biprop-table/${name}';`).join(''));
    const { metafile } = buildSync({
      entryPoints: [join(project, 'page.js')],
      bundle: true,
      write: false,
      metafile: true,
    });
    const { inputs } = Object.values(metafile.outputs)[0];
    const has = (path) => Object.keys(inputs).some((file) => file.includes(path) && inputs[file].bytesInOutput > 0);
    assert.deepEqual(
      {
        registers: has('/element/register.js'),
        views: VIEW_NAMES.filter((name) => has(`/components/views/${name}/`)).sort(),
        languages: Object.keys(LANGUAGES)
          .filter((tag) => has(`/messages/${tag}.js`))
          .sort(),
      },
      { registers: true, views: ['chamber', 'table'], languages: ['de', 'en'] },
    );
  });

  test('has types that accept an election and refuse a misspelt rule', () => {
    write(
      'typed.ts',
      `import 'biprop-table';
      import 'biprop-table/generator';
      import 'biprop-table/readers';
      import { apportion, type Election } from 'biprop-table/solver';
      const election: Election = { districts: [{ name: 'North', seats: 1, votes: { A: 1 } }] };
      export const seats: number[][] = apportion(election).seats;
      export const shown: number | undefined = document.createElement('biprop-table').result?.houseSize;
      // @ts-expect-error
      election.rules = { treshold: {} };`,
    );
    const tsc = JSON.stringify(resolve('node_modules/@typescript/native/bin/tsc'));
    assert.equal(run(`node ${tsc} --noEmit --strict --skipLibCheck --module nodenext typed.ts`), '');
  });
});
