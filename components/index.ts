// `biprop-table`: the element with every view and language.
import './messages/index.ts';
import './views/index.ts';

export * from './core.ts';
