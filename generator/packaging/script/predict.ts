// The model that packing and unpacking share. It runs in the reader's browser, and must get the very same floats in every
// engine, so it only adds, multiplies and divides: Math.log and Math.exp differ in their last digit.

/** Says whether the byte at `position` is `guess`, to which the model gives this `chance`. */
export type Answer = (chance: number, guess: number, position: number) => boolean;

/**
 * The contexts, most telling first, as indexes into `hashes`: the last 10 bytes, 5 bytes, 2 bytes in the same message of
 * any language, two words, one word, and then 3 to 0 bytes.
 */
const CONTEXTS = [12, 7, 13, 0, 1, 5, 4, 3, 2];
const COUNT = 9;
const HASH_BITS = 18;
/** The text starts with every byte once, so that each can be guessed. */
const PRIMER = 256;
/** Places in the text are kept in 16 bits, because touching memory takes half of the time. */
export const LONGEST_TEXT = 2 ** 16 - PRIMER;

const mix = (hash: number, byte: number): number => Math.imul(hash + byte, 0x3d4d51cb);

/**
 * Finds `length` bytes by guessing. The guesses are the bytes that last followed the same contexts, and the chance of
 * each is a logistic mix of how often it did so, with weights that learn from every answer. A line has its translations
 * every `period` lines.
 */
export function predict(length: number, period: number, answer: Answer): Uint8Array {
  const text = new Uint8Array(PRIMER + length);
  // A context's slot counts its uses, and the slots after it count each byte that followed.
  const counts = new Uint16Array(COUNT * 2 ** HASH_BITS + PRIMER);
  const lastUse = new Uint16Array(COUNT * 2 ** HASH_BITS + PRIMER);
  const earlierUse = new Uint16Array(text.length * COUNT);
  const guessedIn = new Int32Array(PRIMER);
  const hashes = new Int32Array(PRIMER);
  const slots = new Int32Array(PRIMER);
  const untried = new Int32Array(PRIMER);
  const weightAt = new Int32Array(PRIMER);
  const biasAt = new Int32Array(PRIMER);
  const odds = new Float64Array(PRIMER);
  const weights = new Float64Array(PRIMER);
  const biases = new Float64Array(2 * PRIMER);
  // Harmonic sums stand in for logarithms.
  const logs = new Float64Array(text.length);

  const isByte = (guess: number, at: number, first: number, missed: number): boolean => {
    let logit = 0;
    for (let context = first; context < COUNT; context++) {
      const own = counts[slots[context] + guess];
      const others = (untried[context] = Math.max(0, untried[context] - own));
      const latest = +(text[earlierUse[at * COUNT + context]] === guess);
      logit +=
        (0.15 + weights[(weightAt[context] = (first * COUNT + context) * 2 + latest)]) *
          (odds[context] = logs[own] - logs[others]) +
        biases[
          (biasAt[context] = context * 36 + Math.min(own, 2) * 12 + Math.min(others, 2) * 4 + latest * 2 + missed)
        ];
    }
    let against = 1 - logit / 64;
    for (let squarings = 6; squarings--;) against *= against;
    const chance = 0.0001 + 0.9998 / (1 + against);
    const isRight = answer(chance, guess, at - PRIMER);
    for (let context = first; context < COUNT; context++) {
      weights[weightAt[context]] += 0.003 * (+isRight - chance) * odds[context];
      biases[biasAt[context]] += 0.02 * (+isRight - chance);
    }
    return isRight;
  };

  /** Sets the byte at `at`, and returns the context that suggested it. */
  const findByte = (at: number): number => {
    for (let context = 0, missed = 0; context < COUNT; context++) {
      for (let link = at * COUNT + context, use; at >= PRIMER && (use = earlierUse[link]);) {
        const guess = (text[at] = text[use]);
        const before = guessedIn[guess];
        guessedIn[guess] = at * COUNT + context;
        // A byte needs only its latest place in a context's chain.
        if (before === guessedIn[guess]) earlierUse[link] = earlierUse[use * COUNT + context];
        else link = use * COUNT + context;
        if (before >= at * COUNT) continue;
        if (isByte(guess, at, context, missed)) return context;
        missed = 1;
      }
    }
    return COUNT;
  };

  for (let at = 1, line = 0; at < text.length; at++) {
    logs[at] = logs[at - 1] + 1 / (at - 0.4);
    for (let context = 0; context < COUNT; context++) {
      const slot = (slots[context] = (mix(hashes[CONTEXTS[context]], context) >>> (32 - HASH_BITS)) * COUNT + context);
      untried[context] = counts[slot];
      earlierUse[at * COUNT + context] = lastUse[slot];
      lastUse[slot] = at;
    }
    text[at] = at;
    const found = findByte(at);
    const byte = text[at];
    // A byte that a long context predicts says little about the short ones.
    for (let context = 0; context < COUNT && context < found + 4; context++) {
      counts[slots[context]]++;
      counts[slots[context] + byte]++;
    }
    for (let index = 12; index > 2; index--) hashes[index] = mix(hashes[index - 1], byte);
    if (byte === 10) line++;
    hashes[13] = mix(hashes[4], line % period);
    // Letters, accented ones included, extend the words.
    if (byte > 64 && byte % 128 < 123) {
      hashes[0] = mix(hashes[0], byte | 32);
      hashes[1] = mix(hashes[1], byte | 32);
    } else if (hashes[1]) {
      hashes[0] = hashes[1];
      hashes[1] = 0;
    }
  }
  return text.slice(PRIMER);
}
