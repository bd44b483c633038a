// The script of page.html.
import { apportion } from '../../components/library.ts';
import { madeUpNight } from './night.js';

const STEP_PERCENT = 2;
const STEP_MS = 700;

const [table, button, slider] = ['biprop-table', 'button', 'input'].map((name) => document.querySelector(name));
const at = madeUpNight(apportion);
let timer;

function show() {
  table.election = at(slider.valueAsNumber);
}

function pause() {
  timer = clearInterval(timer);
  button.textContent = 'Play';
}

function step() {
  slider.valueAsNumber += STEP_PERCENT;
  show();
  if (slider.value === slider.max) pause();
}

function play() {
  if (slider.value === slider.max) slider.value = slider.min;
  timer = setInterval(step, STEP_MS);
  button.textContent = 'Pause';
  step();
}

button.addEventListener('click', () => (timer ? pause() : play()));
slider.addEventListener('input', () => {
  pause();
  show();
});
show();
