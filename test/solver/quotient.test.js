import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quotientOf, quotientText, roundQuotient } from '../../components/solver/quotient.ts';

test('a quotient is printed with three decimals where that shows its side', () => {
  assert.equal(quotientText(quotientOf(61500, '37000', '1.1'), 'sainte-lague'), '1.511');
});

test('a quotient near a signpost gets as many decimals as show its side', () => {
  assert.equal(quotientText(quotientOf(149999, '100000'), 'sainte-lague'), '1.49999');
  assert.equal(quotientText(quotientOf(2000001, '1000000'), 'dhondt'), '2.000001');
  assert.equal(quotientText(quotientOf(141422, '100000'), 'huntington-hill'), '1.41422');
  assert.equal(quotientText(quotientOf(1, '100000'), 'adams'), '0.00001');
});

test('a quotient on a signpost rounds either way', () => {
  assert.deepEqual(roundQuotient(quotientOf(7, '14/3'), 'sainte-lague'), [1, 2]);
  assert.deepEqual(roundQuotient(quotientOf(0.3, '0.1'), 'dhondt'), [2, 3]);
  assert.deepEqual(roundQuotient(quotientOf(3, '1'), 'adams'), [3, 4]);
  assert.equal(quotientText(quotientOf(4, '3'), 'dean'), '1.333');
});
