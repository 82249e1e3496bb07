/** `<ballast-parts>`: a figure's charts, sliders and tables, with the styles that they need, outside a figure. */
import { html, LitElement, type TemplateResult, unsafeCSS } from 'lit';
import controlStyles from '../figure/controls.css?inline';
import figureStyles from '../figure/figure.css?inline';
import { readLook } from '../figure/look.ts';
import type { Look } from '../figure/scene.ts';
import tokens from '../styles/tokens.css?inline';
import partStyles from './parts.css?inline';

export class PartsElement extends LitElement {
  static override styles = [tokens, figureStyles, controlStyles, partStyles].map((sheet) =>
    unsafeCSS(sheet),
  );
  static override properties = { content: { attribute: false }, paint: { attribute: false } };

  declare content: unknown;
  /** Called once the content is in place, and again when the theme changes. */
  declare paint: ((look: Look) => void) | undefined;
  #look: Look | undefined;

  protected override render(): TemplateResult {
    const restyle = (): void => {
      this.#look = undefined;
      this.requestUpdate();
    };
    return html`${this.content}<span class="probe" @transitionend=${restyle}></span>`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#look = undefined;
  }

  protected override updated(): void {
    const probe = this.renderRoot.querySelector<HTMLElement>('.probe');
    if (!probe || !this.paint || !this.isConnected) return;
    this.#look ??= readLook(probe);
    this.paint(this.#look);
  }
}
