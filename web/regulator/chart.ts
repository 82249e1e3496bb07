/** `<ballast-game-chart>`: one of a figure's chart panels, drawn from results that the game already has. */
import { css, html, LitElement, type TemplateResult, unsafeCSS } from 'lit';
import { ChartPanel } from '../figure/chart/panel.ts';
import type { ChartSpec } from '../figure/chart/spec.ts';
import figureStyles from '../figure/figure.css?inline';
import { readLook } from '../figure/look.ts';
import type { Look, Scene } from '../figure/scene.ts';
import tokens from '../styles/tokens.css?inline';

export type Picture = Pick<Scene, 'experiment' | 'now' | 'ghost'>;

class GameChart extends LitElement {
  static override styles = [
    unsafeCSS(tokens),
    unsafeCSS(figureStyles),
    css`
      .panel { height: 100%; font-size: var(--ballast-size); }
      .panel-title { overflow: hidden; padding-right: var(--title-room, 0); text-overflow: ellipsis; white-space: nowrap; }
      .reading { z-index: 1; }`,
  ];
  static override properties = { spec: { attribute: false }, picture: { attribute: false } };

  declare spec: ChartSpec;
  declare picture: Picture;

  #panel: ChartPanel | undefined;
  #panelSpec = '';
  #look: Look | undefined;
  #frame = 0;
  // A chart that is out of the layout has no size, and is drawn once it gets one.
  readonly #size = new ResizeObserver(() => this.#restyle());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#size.observe(this);
    void document.fonts.ready.then(this.#restyle);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#size.disconnect();
    this.#dropPanel();
  }

  protected override render(): TemplateResult {
    const announce = (message: string): void => {
      const region = this.renderRoot.querySelector('.spoken');
      if (region) region.textContent = message;
    };
    if (this.#panelSpec !== JSON.stringify(this.spec)) this.#dropPanel();
    this.#panelSpec = JSON.stringify(this.spec);
    this.#panel ??= new ChartPanel(this.spec, this.picture.experiment, {
      announce,
      sketched: () => undefined,
      choose: () => undefined,
    });
    // The probe's colour changes with the theme, and its transition reports that.
    return html`${this.#panel.element}<span class="probe" @transitionend=${this.#restyle}></span><div class="spoken" role="status"></div>`;
  }

  protected override updated(): void {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  readonly #restyle = (): void => {
    this.#look = undefined;
    this.requestUpdate();
  };

  #dropPanel(): void {
    this.#panel?.destroy();
    this.#panel = undefined;
  }

  #paint(): void {
    this.#frame = 0;
    const probe = this.renderRoot.querySelector<HTMLElement>('.probe');
    if (!probe || this.offsetWidth === 0) return;
    this.#look ??= readLook(probe);
    this.#panel?.draw({ ...this.picture, dragging: false, look: this.#look });
  }
}

customElements.define('ballast-game-chart', GameChart);

export function chart(spec: ChartSpec, picture: Picture): TemplateResult {
  return html`<ballast-game-chart .spec=${spec} .picture=${picture}></ballast-game-chart>`;
}
