import type { Party } from '../election/format/format.ts';

/** Mid tones that stand out on white and on black, with neighbours far apart in hue. */
const PALETTE = (
  '#2f74c0 #d8433c #4a9d4f #e8a020 #8a5bb8 #1fa3a3 #d9669f #8c6239 #9db82e #6fb4e8 ' +
  '#e8743b #5a6b8c #a32f5c #7cc9a0 #c7a86b #b9a0e0 #2c7060 #f0a0a0 #77791f #5651d0'
).split(' ');

const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\(([\d\s.,%/+-]|deg)+\))$/i;

/** The colour if it is a plain CSS colour, which can hold no markup, URL or further declaration. */
export const safeColor = (color = ''): string | undefined => COLOR.exec(color.trim())?.[0];

/** The first colours of the palette are the easiest to tell apart, so they go first. */
const DISTINCT = 10;

/** Names with a customary hue, in the palette's order: readers would misread a green PSOE beside a red rival. */
const CUSTOMARY =
  'PP|AP|FDP|PLR|BLUE PSOE|PS|SP|SPD|SDP|RED VOX|SVP|UDC|GREEN PPD|UCD|CVP|MITTE|CS PODEMOS GLP SUMAR BROWN GRÜNE|VERTS'
    .split(' ')
    .map((names) => new RegExp(`^(${names})\\b`, 'i'));

const hash = (name: string): number =>
  (name.toUpperCase().match(/[\p{L}\d]/gu) ?? []).reduce(
    (sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x9e3779b1) >>> 3,
    0,
  );

/**
 * A colour for each party: its own if that is safe, else a `#rrggbb` default. The default depends on the name, not on
 * the rank, so that a party keeps it when it is overtaken. On a clash the earlier party in the list has it.
 */
export function partyColors(parties: readonly Party[]): string[] {
  const colors = parties.map((party) => safeColor(party.color));
  const claim = (party: number, choices: string[]): unknown =>
    (colors[party] ??= choices.find((choice) => !colors.includes(choice)));
  parties.forEach(({ name }, party) =>
    claim(
      party,
      PALETTE.filter((_, hue) => CUSTOMARY[hue]?.test(name.replaceAll('.', ''))),
    ),
  );
  parties.forEach(({ name }, party) => {
    const start = hash(name);
    claim(
      party,
      PALETTE.map((_, step) => PALETTE[((start + step) % DISTINCT) + (step < DISTINCT ? 0 : DISTINCT)]),
    );
  });
  return colors.map((color, party) => color ?? PALETTE[party % PALETTE.length]);
}
