export { when } from 'lit/directives/when.js';
