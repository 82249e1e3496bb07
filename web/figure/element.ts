/** `<ballast-figure figure="LESSON/FIGURE" set="name=value">`: one live figure, in a lesson or on any page. */
import { html, LitElement, type PropertyValues, type TemplateResult, unsafeCSS } from 'lit';
import type { Parameter, Topic } from '../../wasm/api/description.ts';
import { messageOf } from '../../wasm/api/error.ts';
import type { RunResult, Settings } from '../../wasm/api/run.ts';
import { checkSettings, parseSettings, splitPairs } from '../../wasm/api/settings.ts';
import tokens from '../styles/tokens.css?inline';
import { text } from '../text/strings.ts';
import { type Figure, findFigure } from './catalogue.ts';
import type { ControlView, EntryProblem } from './control.ts';
import controlStyles from './controls.css?inline';
import { download, pictureOf } from './download.ts';
import figureStyles from './figure.css?inline';
import { readLook } from './look.ts';
import { ownDataImport } from './own-data.ts';
import { createPanel } from './panels.ts';
import { type Prediction, withheld } from './prediction.ts';
import { type Readout, readoutsOf } from './readouts.ts';
import { runtime } from './runtime.ts';
import type { Look, Panel, Point, Run, Scene, Table } from './scene.ts';
import { Session } from './session.ts';
import { controlsOf, describeSetting, readEntry } from './slider.ts';
import { resultsTable, tablesToCsv } from './tables.ts';
import { type FigureView, figureView } from './view.ts';

export interface FigureUpdate extends RunResult {
  figure: string;
  settings: Settings;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ballast:update': CustomEvent<FigureUpdate>;
    'ballast:sketch': CustomEvent<Point[]>;
    'ballast:highlight': CustomEvent<Topic | undefined>;
  }
  interface HTMLElementTagNameMap {
    'ballast-figure': FigureElement;
  }
}

interface Opened {
  figure: Figure;
  session: Session;
}

export class FigureElement extends LitElement {
  static override styles = [tokens, figureStyles, controlStyles].map((sheet) => unsafeCSS(sheet));
  static override properties = {
    figure: { type: String },
    set: { type: String },
    prediction: { attribute: false },
    highlight: { attribute: false },
  };

  declare figure: string | null;
  declare set: string | null;
  /** Set by a lesson, to keep a result back until the learner has guessed. */
  declare prediction: Prediction | undefined;
  /** Fades every other topic. */
  declare highlight: Topic | undefined;

  #opened: Opened | undefined;
  #panels: Panel[] = [];
  #look: Look | undefined;
  #attributeProblem: string | undefined;
  #entryProblems = new Map<string, EntryProblem>();
  #isNear = false;
  #dragging = false;
  #showsTables = false;
  #moved: Parameter | undefined;
  #reported: Run | undefined;
  #frame = 0;

  readonly #nearness = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      this.#nearness.disconnect();
      this.#isNear = true;
      void this.#opened?.session.change({});
    },
    { rootMargin: '600px' },
  );

  /** Every parameter, in the model's units. */
  get settings(): Settings {
    return { ...this.#opened?.session.settings };
  }

  /** The result on show, if there is one yet. */
  get result(): RunResult | undefined {
    return this.#opened?.session.now?.result;
  }

  /** Moves some of the sliders. A bad name or value is reported in the figure. */
  async apply(changes: Settings): Promise<void> {
    await this.updateComplete;
    this.#forgetProblems();
    await this.#opened?.session.change(changes);
  }

  async reset(): Promise<void> {
    this.#forgetProblems();
    await this.#opened?.session.reset();
  }

  pin(): void {
    this.#opened?.session.pin();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.dataset.state ??= 'busy';
    this.requestUpdate();
    if (!this.#isNear) this.#nearness.observe(this);
    void document.fonts.ready.then(this.#restyle);
    document.addEventListener('ballast:data', this.#reopen);
    addEventListener('resize', this.#restyle);
    // A drag that ends where it began fires no change event.
    addEventListener('pointerup', this.#release);
    addEventListener('pointercancel', this.#release);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#nearness.disconnect();
    this.#opened?.session.stop();
    document.removeEventListener('ballast:data', this.#reopen);
    removeEventListener('resize', this.#restyle);
    removeEventListener('pointerup', this.#release);
    removeEventListener('pointercancel', this.#release);
    this.#dropPanels();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || changed.has('figure') || changed.has('set')) this.#open();
    if (!this.#opened || !this.isConnected || this.#panels.length > 0) return;
    const { spec, experiment } = this.#opened.figure;
    const events = {
      sketched: (points: Point[]) => this.#emit('ballast:sketch', points),
      announce: (message: string) => this.#announce(message),
      choose: (changes: Settings) => this.prediction?.open || this.apply(changes),
    };
    this.#panels = spec.panels.map((panel) => createPanel(panel, experiment, events));
  }

  protected override render(): TemplateResult {
    const body = this.#opened
      ? figureView(this.#view(this.#opened))
      : html`<p class="refusal" role="alert">${this.#attributeProblem}</p>`;
    // The probe's colour changes with the theme, and its transition reports that.
    return html`
      <div class="card" @pointerover=${this.#point} @pointerleave=${this.#point} @focusin=${this.#point} @focusout=${this.#point}>${body}</div>
      <span class="probe" @transitionend=${this.#restyle}></span>
      <div class="spoken" role="status"></div>`;
  }

  protected override updated(): void {
    if (this.#opened?.session.busy) this.dataset.state = 'busy';
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #open(): void {
    const { catalogue, solver } = runtime();
    const id = this.figure ?? '';
    const figure = findFigure(catalogue, id);
    this.#dropPanels();
    this.#forgetProblems();
    this.#opened = undefined;
    if (!figure) {
      this.#attributeProblem = text.figure.unknown(id, Object.keys(catalogue.figures).join(', '));
      return;
    }

    let overrides: Settings = {};
    try {
      overrides = parseSettings(figure.experiment, splitPairs(this.set ?? ''));
      checkSettings(figure.experiment, overrides);
    } catch (error) {
      overrides = {};
      this.#attributeProblem = text.figure.badSetAttribute(messageOf(error));
    }
    const session = new Session(figure, overrides, solver, () => this.requestUpdate());
    this.#opened = { figure, session };
    if (this.#isNear) void session.change({});
  }

  #dropPanels(): void {
    for (const panel of this.#panels) panel.destroy();
    this.#panels = [];
  }

  #forgetProblems(): void {
    this.#attributeProblem = undefined;
    this.#entryProblems.clear();
  }

  readonly #restyle = (): void => {
    this.#look = undefined;
    this.requestUpdate();
  };

  readonly #reopen = (): void => {
    if (this.#opened?.figure.experiment.data.length) this.#open();
    this.requestUpdate();
  };

  readonly #release = (): void => {
    if (!this.#dragging) return;
    this.#dragging = false;
    this.requestUpdate();
  };

  #point(event: Event): void {
    const leaves = event.type === 'pointerleave' || event.type === 'focusout';
    const topic = leaves
      ? undefined
      : (event.target as HTMLElement).closest<HTMLElement>('[data-topic]')?.dataset.topic;
    this.#emit('ballast:highlight', topic);
  }

  #emit(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #announce(message: string): void {
    const region = this.renderRoot.querySelector('.spoken');
    if (region) region.textContent = message;
  }

  #scene(): Scene | undefined {
    const probe = this.renderRoot.querySelector<HTMLElement>('.probe');
    const now = this.#opened?.session.now;
    if (!this.#opened || !now || !probe || !this.isConnected) return undefined;
    const { figure, session } = this.#opened;
    const { prediction } = this;
    this.#look ??= readLook(probe);
    return {
      experiment: figure.experiment,
      now: withheld(now, prediction),
      ghost: session.ghost && withheld(session.ghost, prediction),
      dragging: this.#dragging,
      sketch: prediction?.sketch && { ...prediction.sketch, open: prediction.open },
      highlight: this.highlight,
      look: this.#look,
    };
  }

  #paint(): void {
    this.#frame = 0;
    const session = this.#opened?.session;
    const scene = this.#scene();
    if (scene) for (const panel of this.#panels) panel.draw(scene);
    const failed = this.#attributeProblem !== undefined || session?.failure !== undefined;
    this.dataset.state = session?.busy ? 'busy' : failed ? 'error' : 'ready';
    if (!this.#opened || !session?.now || !scene) return;

    if (session.now !== this.#reported) {
      this.#reported = session.now;
      const update: FigureUpdate = {
        ...session.now.result,
        figure: this.#opened.figure.id,
        settings: session.now.settings,
      };
      this.#emit('ballast:update', update);
    }
    if (this.#moved && !this.#dragging && !session.busy) {
      if (!failed)
        this.#announce(
          [this.#describeSetting(this.#moved), ...this.#describeResult(this.#opened, scene)].join(
            ' ',
          ),
        );
      this.#moved = undefined;
    }
  }

  #describeSetting(parameter: Parameter): string {
    const value = this.#opened?.session.now?.settings[parameter.name] ?? parameter.default;
    return `${parameter.label} ${describeSetting(parameter, value)}.`;
  }

  #readouts({ figure }: Opened, scene: Scene | undefined): Readout[] {
    const hidden = this.prediction?.open ? this.prediction.hide : [];
    return readoutsOf(figure, scene, hidden);
  }

  #describeResult(opened: Opened, scene: Scene): string[] {
    return [
      ...this.#readouts(opened, scene).map(({ label, value }) => `${label} ${value}.`),
      ...(scene.now.result.notes ?? []),
      ...scene.now.result.warnings,
    ];
  }

  #tables({ figure }: Opened, scene: Scene): Table[] {
    return [...this.#panels.flatMap((panel) => panel.tables(scene)), resultsTable(figure, scene)];
  }

  #controlView(parameter: Parameter, { figure, session }: Opened): ControlView {
    const move = (value: number, dragging: boolean): void => {
      this.#dragging = dragging;
      this.#moved = parameter;
      this.#forgetProblems();
      if (value !== session.settings[parameter.name])
        void session.change({ [parameter.name]: value });
      this.requestUpdate();
    };
    return {
      parameter,
      value: session.settings[parameter.name] ?? parameter.default,
      disabled: this.prediction?.open ?? false,
      data: { ...figure.data, ...session.ownData },
      showsSource: figure.spec.controls === 'all',
      problem: this.#entryProblems.get(parameter.name),
      slide: (value) => move(value, true),
      settle: (value) => move(value, false),
      type: (typed) => {
        const entry = readEntry(parameter, typed);
        if ('value' in entry) move(entry.value, false);
        else this.#entryProblems.set(parameter.name, { typed, message: entry.problem });
        this.requestUpdate();
      },
    };
  }

  #failureView({ session }: Opened): FigureView['failure'] {
    const { failure, now } = session;
    if (!failure) return undefined;
    if (failure.kind === 'internal')
      return { message: failure.message, action: text.figure.retry, act: () => session.change({}) };
    if (!now)
      return {
        message: failure.message,
        action: text.figure.reset,
        act: () => session.change(this.#opened?.figure.start ?? {}),
      };
    return {
      message: failure.message,
      action: text.figure.undo,
      act: () => session.change(now.settings),
    };
  }

  async #save(opened: Opened, format: 'csv' | 'png'): Promise<void> {
    const scene = this.#scene();
    if (!scene) return;
    const { figure } = opened;
    const credits = scene.now.result.credits ?? [];
    const notes = [
      [
        ...controlsOf(figure).map((parameter) => this.#describeSetting(parameter)),
        ...this.#describeResult(opened, scene),
      ].join(' '),
      [text.figure.imageCredit, ...credits.map(text.figure.source)].join('. '),
    ];
    // The byte-order mark tells a spreadsheet that the file is UTF-8.
    const blob =
      format === 'csv'
        ? new Blob(['\ufeff', tablesToCsv(this.#tables(opened, scene), credits)], {
            type: 'text/csv',
          })
        : await pictureOf(figure.spec.title, this.#panels, notes, scene.look);
    if (blob) download(blob, `${figure.id.replace('/', '-')}.${format}`);
  }

  #view(opened: Opened): FigureView {
    const { figure, session } = opened;
    const { catalogue, site } = runtime();
    const scene = this.#scene();
    const share = session.failure ? undefined : scene?.now.result.progress;
    const link = catalogue.links[figure.id];
    return {
      spec: figure.spec,
      panels: this.#panels,
      readouts: this.#readouts(opened, scene),
      controls: controlsOf(figure).map((parameter) => this.#controlView(parameter, opened)),
      hasResult: scene !== undefined,
      locked: this.prediction?.open ?? false,
      pinned: session.isPinnedHere,
      failure: this.#failureView(opened),
      warnings: [
        ...(this.#attributeProblem ? [this.#attributeProblem] : []),
        ...(scene?.now.result.warnings ?? []),
      ],
      credits: scene?.now.result.credits ?? [],
      notes: scene?.now.result.notes ?? [],
      progress: share === undefined ? undefined : { share, running: session.busy },
      importOwn: ownDataImport(figure, session),
      tables: this.#showsTables && scene ? this.#tables(opened, scene) : undefined,
      lessonLink: site && link ? new URL(link, site).href : undefined,
      actions: {
        stop: () => session.stop(),
        resume: () => session.change({}),
        pin: () => this.pin(),
        reset: () => this.reset(),
        table: () => {
          this.#showsTables = !this.#showsTables;
          this.requestUpdate();
        },
        csv: () => this.#save(opened, 'csv'),
        png: () => this.#save(opened, 'png'),
      },
    };
  }
}
