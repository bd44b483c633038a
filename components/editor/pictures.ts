// The views that can be saved as pictures.
import type { Locale } from '../messages/index.ts';
import type { Report } from '../report/report.ts';
import type { ViewWording } from '../report/wording.ts';
import type { ViewName } from '../views/names.ts';
import { chamberPicture } from '../writers/pictures/chamber-picture.ts';
import { mapPicture } from '../writers/pictures/map-picture.ts';

type Picture = (report: Report, locale: Locale, wording?: ViewWording) => string;

export const PICTURES = {
  chamber: chamberPicture,
  map: mapPicture,
} satisfies Partial<Record<ViewName, Picture>>;

export type PictureName = keyof typeof PICTURES;

/** Sharp on a dense screen, and in a column of print. */
const PIXELS_PER_UNIT = 2;

/** Nothing where the browser cannot draw it, as when it is too large for a canvas. */
export async function pngOf(svg: string): Promise<Blob | undefined> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width * PIXELS_PER_UNIT, image.height * PIXELS_PER_UNIT);
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } catch {
    return undefined;
  }
}
