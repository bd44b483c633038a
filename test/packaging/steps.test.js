// The steps that make dist/biprop-table.js small, one by one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { pack } from '../../generator/packaging/script/pack.ts';
import { withCommonValues, withShortProperties } from '../../generator/packaging/script/properties.ts';
import { renamed } from '../../generator/packaging/script/rename.ts';
import { reordered } from '../../generator/packaging/script/reorder.ts';
import { checkTemplate } from '../../generator/packaging/script/trim-lit.ts';
import { unpack } from '../../generator/packaging/script/unpack.ts';
import { runs } from '../support/arbitrary-elections.js';

function outputOf(code) {
  const output = [];
  runInNewContext(code, { report: (...values) => output.push(JSON.stringify(values)) });
  return output;
}

function assertRewritten(step, code) {
  const rewritten = step(code);
  assert.notEqual(rewritten, code);
  assert.deepEqual(outputOf(rewritten), outputOf(code));
  return rewritten;
}

test('any text unpacks whole, and so does its beginning', () => {
  const line = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('{seats|# siège|# sièges}', 'a'.repeat(999)));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), fc.nat(), (lines, cut) => {
      const packed = pack(lines.join('\n'), 3);
      for (const wanted of [lines, lines.slice(0, 1 + (cut % lines.length))]) {
        assert.deepEqual(unpack(packed, Buffer.byteLength(wanted.join('\n')), 3), wanted);
      }
    }),
    runs(25),
  );
});

test('a text that cannot be packed is refused', () => {
  assert.throws(() => pack('a\0', 1), /NUL/);
  assert.throws(() => pack('a'.repeat(70_000), 1), /At most 65280 bytes/);
});

test('renaming keeps each name with its variable, through closures, defaults, loops and classes', () => {
  const code = `
    let first=2,scale=(value,factor=first)=>{let inner=other=>other*factor+value;{let value=5;return inner(value)}};
    class Box{size=first;grow(first){return new Box().size+first}}
    let late=[];for(let index of [1,2]){for(let step=0;step<index;step++)late.push(value=>index*100+step*10+value)}
    try{throw scale(3)}catch(first){let{a:value,b:[index]}={a:first,b:[7]};report(value,index,new Box().grow(1))}
    report(late.map((call,first)=>call(first)));`;
  assert.doesNotMatch(assertRewritten(renamed, code), /first|value|index/);
  assert.equal(renamed(code), renamed(code));
});

test('reordering declares all that a statement may reach before it runs', () => {
  const functions = Array.from(
    { length: 12 },
    (_, at) => `f${at}=()=>${at ? `f${at - 1}()+${at}` : 'base'}+"${'xyz'[at % 3].repeat(9)}"`,
  );
  assertRewritten(reordered, `let base=1,${functions},early=f5();class A{static v=f11()}report(early,A.v);`);
  assert.throws(() => reordered('var a;'), /Use let/);
});

test('internal properties get short names, and public ones keep theirs', () => {
  const code =
    'let network = 1, made = { network, seats: 2 }, { network: got } = made; report(got, made?.network, Object.keys(made)[1]);';
  assert.doesNotMatch(assertRewritten(withShortProperties, code), /\.network/);
});

test('common properties and values read the same through their variables', () => {
  const code =
    'let a={seats:[3,4]},{seats:b}=a;report(a,a?.seats.length,Math.max(...b),void 0===a.votes,`seats`,"seats");';
  assertRewritten(withCommonValues, code);
});

test('a template that the trimmed Lit would bind wrongly stops the build', () => {
  checkTemplate(['<p class="a ', ' b ', '" id=', ' @click=', '>', '']);
  for (const strings of [
    ['<input .value=', '>'],
    ['<p ', '>'],
    ["<p id='", "'>"],
    ['<rect x=', '/>'],
    ['<!-- ', ' -->'],
    ['<style>', '</style>'],
  ]) {
    assert.throws(() => checkTemplate(strings), /cannot bind/, strings[0]);
  }
});
