import { chamberPicture } from '../../../components/writers/pictures/chamber-picture.ts';
import type { Solved } from '../solved.ts';

export const hemicycleSvg = ({ report, locale, title, system }: Solved): string =>
  chamberPicture(report, locale, {}, { title, system });
