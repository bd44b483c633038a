// The views share one shadow root, so the styles of one can reach into another.
import { expect } from 'chai';
import { madeUpNight } from '../../examples/night/night.js';
import { apportion } from '../../components/library.ts';
import { VIEW_NAMES } from '../../components/views/names.ts';
import { clearPage, show, spain } from '../support/element.js';

const LOOKS = [
  'display',
  'position',
  'width',
  'height',
  'margin',
  'padding',
  'border',
  'font',
  'color',
  'background',
  'stroke',
];

async function looksOf(election, views, width) {
  document.body.style.width = `${width}px`;
  const page = await show(election, { views: views.join(' '), editable: '' });
  const looks = [...page.part('view').querySelectorAll('*')].slice(0, 400).map((node) => {
    const style = getComputedStyle(node);
    return `${node.localName}.${node.classList} ${LOOKS.map((name) => style[name])}`;
  });
  clearPage();
  return looks;
}

describe('each view looks the same beside all others', () => {
  const cases = [
    ['Spain', spain, 1100],
    ['a count', madeUpNight(apportion)(40), 360],
  ];
  for (const [name, election, width] of cases) {
    it(`${name} at ${width} px`, async function () {
      this.timeout(60_000);
      const differences = [];
      for (const view of VIEW_NAMES) {
        const alone = await looksOf(election, [view], width);
        const together = await looksOf(election, [view, ...VIEW_NAMES.filter((other) => other !== view)], width);
        const at = alone.findLastIndex((looks, node) => looks !== together[node]);
        if (at >= 0) differences.push(`${view}: ${alone[at]} became ${together[at]}`);
      }
      expect(differences).to.eql([]);
    });
  }
});
