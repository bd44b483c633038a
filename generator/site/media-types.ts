import { extname } from 'node:path';

const MEDIA_TYPES = new Map(
  Object.entries({
    '.html': 'text/html;charset=utf-8',
    '.js': 'text/javascript;charset=utf-8',
    '.css': 'text/css;charset=utf-8',
    '.csv': 'text/csv;charset=utf-8',
    '.json': 'application/json',
    '.xml': 'application/xml',
    '.pdf': 'application/pdf',
    '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.gif': 'image/gif',
    '.webp': 'image/webp',
    '.avif': 'image/avif',
    '.woff': 'font/woff',
    '.woff2': 'font/woff2',
    '.ttf': 'font/ttf',
    '.otf': 'font/otf',
  }),
);

export const UNKNOWN_TYPE = 'application/octet-stream';

export const mediaType = (path: string): string => MEDIA_TYPES.get(extname(path).toLowerCase()) ?? UNKNOWN_TYPE;

export const dataUrl = (name: string, content: string | Uint8Array): string =>
  `data:${mediaType(name)};base64,${Buffer.from(content).toString('base64')}`;
