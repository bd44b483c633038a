// A buffer for each small typed array would take a tenth of a small election's time, so they are cut from shared ones.
const BUFFER_BYTES = 1 << 15;

let buffer = new ArrayBuffer(0);
let used = 0;

/** Unused bytes, all zero: their buffer and offset. */
function reserve(bytes: number): [ArrayBuffer, number] {
  if (used + bytes > buffer.byteLength) {
    if (bytes > BUFFER_BYTES / 8) return [new ArrayBuffer(bytes), 0];
    buffer = new ArrayBuffer(BUFFER_BYTES);
    used = 0;
  }
  used += bytes;
  return [buffer, used - bytes];
}

export function floats(length: number): Float64Array {
  const [memory, offset] = reserve(8 * length);
  return new Float64Array(memory, offset, length);
}

export function integers(length: number): Int32Array {
  const [memory, offset] = reserve(8 * Math.ceil(length / 2));
  return new Int32Array(memory, offset, length);
}
