import { LONGEST_TEXT, predict } from './predict.ts';

/** The base64 that `unpack` turns back into this text. */
export function pack(text: string, period: number): string {
  const source = Buffer.from(text);
  if (source.length > LONGEST_TEXT)
    throw new RangeError(`At most ${LONGEST_TEXT} bytes can be packed. Widen the arrays in predict.ts.`);
  if (source.includes(0)) throw new RangeError('A NUL cannot be packed.');
  // The lower end of the range, in base 256.
  const digits: number[] = [];
  let range = 1;
  predict(source.length, period, (chance, guess, position) => {
    for (; range < 2 ** 20; range *= 256) digits.push(0);
    const split = Math.floor(range * chance);
    const isRight = guess === source[position];
    for (let at = digits.length - 1, carry = isRight ? 0 : split; carry; at--) {
      carry += digits[at];
      digits[at] = carry % 256;
      carry = Math.floor(carry / 256);
    }
    range = isRight ? split : range - split;
    return isRight;
  });
  return Buffer.from(digits).toString('base64');
}
