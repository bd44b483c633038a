export type Size = [width: number, height: number];

/** An image's size from its header, so that the page can keep room for it. */
export function imageSize(bytes: Buffer): Size | undefined {
  const has = (offset: number, text: string): boolean =>
    bytes.toString('latin1', offset, offset + text.length) === text;
  try {
    if (has(1, 'PNG')) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
    if (has(0, 'GIF8')) return [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
    if (has(0, '\xff\xd8')) return jpegSize(bytes);
    if (has(8, 'WEBPVP8X')) return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
    if (has(8, 'WEBPVP8 ')) return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
    if (has(8, 'WEBPVP8L')) {
      const bits = bytes.readUInt32LE(21);
      return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
    }
    return svgSize(bytes.toString('utf8', 0, 4096));
  } catch {
    // Cut off: the browser will make of it what it can.
    return undefined;
  }
}

function jpegSize(bytes: Buffer): Size {
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  let at = 2;
  while (!isFrame(bytes.readUInt8(at + 1))) at += 2 + bytes.readUInt16BE(at + 2);
  return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
}

function svgSize(text: string): Size | undefined {
  const tag = /<svg\s[^>]*>/.exec(text)?.[0] ?? '';
  const given = ['width', 'height'].map((name) => new RegExp(`\\s${name}=["']([\\d.]+)(?:px)?["']`).exec(tag)?.[1]);
  const box =
    /\sviewBox=["']([^"']+)/
      .exec(tag)?.[1]
      .trim()
      .split(/[\s,]+/)
      .slice(2) ?? [];
  const [width, height] = (given.every(Boolean) ? given : box).map((length) => Math.round(Number(length)));
  return width > 0 && height > 0 ? [width, height] : undefined;
}
