import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';

/** Stands for what a number field cannot read. The field reports that as empty, which would pass for "no votes". */
const UNREADABLE = 'NaN';

const typedIn = ({ value, validity }: HTMLInputElement): string => (validity.badInput ? UNREADABLE : value);

export function menu(
  label: string,
  name: string,
  choices: string[],
  chosen: number,
  choose: (index: number) => void,
): TemplateResult {
  const onChange = (event: Event): void => choose((event.target as HTMLSelectElement).selectedIndex);
  const option = (text: string, index: number): TemplateResult =>
    html`<option value=${index} .selected=${live(index === chosen)}>${text}</option>`;
  return html`<label>
    ${label}
    <select part="control" class="control" name=${name} @change=${onChange}>
      ${choices.map(option)}
    </select>
  </label>`;
}

export function numberField(
  label: string,
  name: string,
  value: string | number,
  change: (typed: string) => void,
  disabled = false,
): TemplateResult {
  // To `live`, an unreadable field is empty already, so it would never be cleared.
  const clearUnreadable = (field?: Element): void => {
    if (field instanceof HTMLInputElement && field.validity.badInput && value === '') field.value = '';
  };
  return html`<label>
    ${label}
    <input
      part="control"
      class="control"
      type="number"
      min="0"
      step="any"
      name=${name}
      ?disabled=${disabled}
      .value=${live(value === UNREADABLE ? '' : String(value))}
      @input=${(event: Event) => change(typedIn(event.target as HTMLInputElement))}
      ${ref(clearUnreadable)}
    />
  </label>`;
}
