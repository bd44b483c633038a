import { predict } from './predict.ts';

/** The first `length` bytes of a packed text, as lines. A range decoder gives the model its answers. */
export function unpack(packed: string, length: number, period: number): string[] {
  const bytes = atob(packed);
  let next = 0;
  let range = 1;
  let value = 0;
  const text = predict(length, period, (chance) => {
    for (; range < 2 ** 20; range *= 256) value = value * 256 + bytes.charCodeAt(next++);
    const split = Math.floor(range * chance);
    const isRight = value < split;
    if (!isRight) value -= split;
    range = isRight ? split : range - split;
    return isRight;
  });
  return new TextDecoder().decode(text).split('\n');
}
