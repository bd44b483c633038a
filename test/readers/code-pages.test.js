import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decode } from '../../components/readers/decode.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');

describe('a code page', () => {
  for (const [encoding, text, bytes] of [
    ['cp850', 'Députés;Sièges;Zürich', 'D\x82put\x82s;Si\x8ages;Z\x81rich'],
    ['cp850', 'Escaños;León;Málaga;Ávila', 'Esca\xa4os;Le\xa2n;M\xa0laga;\xb5vila'],
    ['cp850', 'Gießen;Köln;Grüne', 'Gie\xe1en;K\x94ln;Gr\x81ne'],
    ['cp852', 'Okręg;Łódź;Wrocław', 'Okr\xa9g;\x9d\xa2d\xab;Wroc\x88aw'],
    ['cp852', 'Plzeňský;Středočeský', 'Plze\xe5sk\xec;St\xfdedo\x9fesk\xec'],
    ['windows-1250', 'Łódź;Wrocław;Gdańsk', '\xa3\xf3d\x9f;Wroc\xb3aw;Gda\xf1sk'],
    ['macintosh', 'Zürich;Genève', 'Z\x9frich;Gen\x8fve'],
    [
      'windows-1252',
      'Šibenik;Unió – L’Altra;km²;1º;Col·lectiu',
      '\x8aibenik;Uni\xf3 \x96 L\x92Altra;km\xb2;1\xba;Col\xb7lectiu',
    ],
    ['windows-1252', 'GRÜNE;„Wir“;Tromsø;Votes†', 'GR\xdcNE;\x84Wir\x93;Troms\xf8;Votes\x86'],
  ]) {
    it(`is recognised as ${encoding} in ${text}`, () =>
      assert.deepEqual(decode(bytesOf(bytes)), { text, assumed: encoding }));
  }

  for (const [encoding, text, bytes] of [
    ['cp437', 'Åland ₧', '\x8fland \x9e'],
    ['IBM-850', 'São João', 'S\xc6o Jo\xc6o'],
    ['860', 'São João', 'S\x84o Jo\x84o'],
    ['cp857', 'Muğla', 'Mu\xa7la'],
    ['cp737', 'Αθήνα', '\x80\x9f\xe3\xa4\x98'],
    ['cp775', 'Rīga', 'R\x8cga'],
    ['dos866', 'Москва', '\x8c\xae\xe1\xaa\xa2\xa0'],
  ]) {
    it(`can be named as ${encoding}`, () => assert.equal(decode(bytesOf(bytes), encoding).text, text));
  }

  it('is asked for where several fit', () => {
    assert.throws(() => decode(bytesOf('Kreis\nWroc\x88aw')), {
      message: /^Line 2: .*“Wrocêaw” in cp850 but “Wrocław” in cp852.*--encoding cp852/,
    });
  });

  it('is refused where it lacks a byte of the file', () => {
    assert.throws(() => decode(bytesOf('a\n\xd5'), 'cp857'), { message: /^Line 2: The text here is not cp857/ });
  });

  it('may end with Ctrl-Z', () => assert.equal(decode(bytesOf('a,1\r\n\x1a')).text, 'a,1\n'));
});
