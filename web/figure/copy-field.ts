import { html, type TemplateResult } from 'lit';
import { text } from '../text/strings.ts';

async function copy({ currentTarget }: Event): Promise<void> {
  const button = currentTarget as HTMLElement;
  const field = button.parentElement?.querySelector('textarea');
  field?.select();
  try {
    await navigator.clipboard.writeText(field?.value ?? '');
    button.textContent = text.figure.copied;
  } catch {
    // Without the clipboard, the text is at least selected.
    button.textContent = text.figure.copyByHand;
  }
  setTimeout(() => Object.assign(button, { textContent: text.figure.copy }), 2000);
}

export function copyField(label: string, content: string): TemplateResult {
  return html`
    <div class="copy-field">
      <label>${label}<textarea readonly rows="3" spellcheck="false" .value=${content}></textarea></label>
      <button type="button" class="button" aria-live="polite" @click=${copy} .textContent=${text.figure.copy}></button>
    </div>`;
}
