// The catalogues are read as they are written: a locale would fill their gaps with English.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LANGUAGES } from '../../components/messages/languages.ts';

const { en, ...translations } = LANGUAGES;

const textsOf = (catalogue) =>
  Object.entries(catalogue).flatMap(([section, texts]) =>
    Object.entries(texts).map(([key, text]) => [`${section}.${key}`, text]),
  );
const placeholders = (catalogue) =>
  Object.fromEntries(textsOf(catalogue).map(([key, text]) => [key, [...new Set(text.match(/\{\w+/g))].sort()]));

for (const [lang, catalogue] of Object.entries(translations)) {
  test(`${lang} has every English message, with the same placeholders`, () => {
    assert.deepEqual(placeholders(catalogue), placeholders(en));
  });

  test(`${lang} leaves no sentence in English`, () => {
    const english = new Map(textsOf(en));
    const isSentence = (text) => text.replace(/\{\w+\}/g, '').match(/\p{L}{2,}/gu)?.length > 3;
    assert.deepEqual(
      textsOf(catalogue).filter(([key, text]) => isSentence(text) && text === english.get(key)),
      [],
    );
  });
}

test('German is spelt alike in Germany and Switzerland', () => {
  assert.deepEqual(
    textsOf(translations.de).filter(([, text]) => text.includes('ß')),
    [],
  );
});
