import { pasteableScript } from '../../../components/writers/html/pasteable-script.ts';

/** Completes a snippet with what the build could not know or would have had to repeat, and wires up its button. */
export function startSnippetBox(box: HTMLElement): void {
  const field = box.querySelector('textarea')!;
  const button = box.querySelector('button')!;
  const status = box.querySelector<HTMLElement>('[role=status]')!;
  const { relative, inline } = box.dataset;
  if (relative) {
    const absolute = new URL(relative, location.href).href.replaceAll('&', '&amp;');
    field.value = field.value.replace(` src="${relative}"`, () => ` src="${absolute}"`);
  }
  if (inline) field.value += `${pasteableScript(document.currentScript!.textContent!)}\n`;
  button.disabled = false;
  button.addEventListener('click', async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      status.textContent = status.dataset.copied!;
    } catch {
      // No clipboard on plain http, or no permission.
      status.textContent = status.dataset.selected!;
    }
  });
}
