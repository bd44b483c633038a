// A program or page written against a release keeps working. Names may be added to the fixture, but never taken out.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { apportion } from 'biprop-table/solver';
import ts from 'typescript';
import { element as english } from '../components/messages/en.ts';
import { VIEW_NAMES } from '../components/views/names.ts';
import { outputOf } from './support/command.js';
import { example } from './support/data.js';
import { built, treeOf } from './support/site.js';

const require = createRequire(import.meta.url);
const released = JSON.parse(readFileSync(new URL('fixtures/released-names.json', import.meta.url), 'utf8'));

const assertKept = (names, present, place) =>
  assert.deepEqual(
    names.filter((name) => !present.includes(name)),
    [],
    place,
  );

test('every import has its exports', async () => {
  for (const [path, names] of Object.entries(released.exports))
    assertKept(names, Object.keys(await import(path)), path);
  for (const path of released.files) assert.ok(existsSync(require.resolve(path)), path);
});

test('every import has its types', () => {
  const fileOf = (path) => require.resolve(path).replace(/\.js$/, '.d.ts');
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  const program = ts.createProgram(Object.keys(released.types).map(fileOf), options);
  const checker = program.getTypeChecker();
  for (const [path, names] of Object.entries(released.types)) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(path))));
    assertKept(
      names,
      symbols.map(({ name }) => name),
      path,
    );
  }
});

test('every command has its flags', async () => {
  for (const [command, flags] of Object.entries(released.flags)) {
    assertKept(flags, (await outputOf([command, '--help'])).split(/[\s,]+/), command);
  }
});

test('the element has its views, attributes, members, events, parts and CSS properties', () => {
  const [element] = require('biprop-table/custom-elements.json').modules[0].declarations;
  for (const [kind, names] of Object.entries(released.element)) {
    assertKept(
      names,
      element[kind].map(({ name }) => name),
      kind,
    );
  }
  assertKept(released.views, VIEW_NAMES);
});

test('every message key is there, and is given the parameters that a page’s own translation may use', () => {
  assertKept(Object.keys(released.messages), Object.keys(english));
  for (const [key, names] of Object.entries(released.messages)) {
    assertKept(names.match(/\w+/g) ?? [], english[key].match(/(?<=\{)\w+/g) ?? [], key);
  }
});

test('a result has its keys', () => {
  const result = apportion(example('aragon-2004'));
  for (const [kind, object] of Object.entries({ result, party: result.parties[0], district: result.districts[0] })) {
    assertKept(released.result[kind], Object.keys(object), kind);
  }
});

test('a site has its paths', async () => {
  const site = await built({ 'NAME.json': example('aragon-2004') }, { baseUrl: 'https://example.org/' });
  const paths = [...treeOf(site.out).keys()].map((path) => path.replace(/-[\da-f]{10}\./, '-HASH.'));
  assertKept(released.site, paths);
});
