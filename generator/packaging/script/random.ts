/** Numbers from 0 to 1, the same ones in every build. */
export function seededRandom(): () => number {
  let seed = 1;
  return () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff;
}
