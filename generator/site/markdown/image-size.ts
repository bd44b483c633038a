import { imageMeta } from 'image-meta';

export type Size = [width: number, height: number];

/** An image's size from its header, so that the page can keep room for it. */
export function imageSize(bytes: Buffer): Size | undefined {
  try {
    const { width, height, orientation = 1 } = imageMeta(bytes);
    // From 5 on, the camera was held on its side, and browsers turn the picture.
    const size: Size = orientation < 5 ? [width, height] : [height, width];
    return size.every((length) => length >= 1) ? (size.map(Math.round) as Size) : undefined;
  } catch {
    // Cut off, or of another kind: the browser will make of it what it can.
    return undefined;
  }
}
