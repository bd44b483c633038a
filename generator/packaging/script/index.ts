export { compactTemplates } from './compact-templates.ts';
export { shrink } from './shrink.ts';
export { standIns } from './stand-ins.ts';
export { trimLit } from './trim-lit.ts';
