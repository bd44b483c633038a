import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { BipropTable } from '../../components/index.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const [element] = JSON.parse(read('dist/custom-elements.json')).modules[0].declarations;
const namesOf = (kind) => element[kind].map(({ name }) => name).sort();
const source = readdirSync(new URL('../../components/views', import.meta.url), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => read(`components/views/${file}`))
  .join('');

test('the manifest lists the attributes that the element observes', () => {
  assert.equal(element.tagName, 'biprop-table');
  assert.deepEqual(namesOf('attributes'), [...BipropTable.observedAttributes, 'lang'].sort());
  assert.deepEqual(namesOf('events'), ['biprop-district', 'biprop-error', 'biprop-result', 'biprop-select']);
});

test('the manifest lists the parts and CSS properties that the views use', () => {
  assert.deepEqual(namesOf('cssProperties'), [...new Set(source.match(/--biprop-[a-z-]+/g))].sort());
  const parts = [...source.matchAll(/ part="([a-z-]+)/g)].map((match) => match[1]);
  assert.deepEqual(
    parts.filter((part) => !namesOf('cssParts').includes(part)),
    [],
  );
});

test('the manual has everything in the manifest', () => {
  const manual = read('docs/element.md');
  const names = ['attributes', 'members', 'events', 'cssParts', 'cssProperties'].flatMap(namesOf);
  assert.deepEqual(
    names.filter((name) => !manual.includes(`\`${name}\``)),
    [],
  );
});
