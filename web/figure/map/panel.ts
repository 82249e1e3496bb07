/** A value over two axes, as coloured cells. Choosing a cell moves the sliders to it. */
import type { Experiment } from '../../../wasm/api/description.ts';
import { labelWithUnit } from '../../text/numbers.ts';
import { text } from '../../text/strings.ts';
import { curveOf } from '../chart/traces.ts';
import { createFrame } from '../frame.ts';
import { type Panel, type PanelEvents, quantityOf, type Scene, type Table } from '../scene.ts';
import {
  type Cell,
  cellAt,
  choiceOf,
  type Grid,
  gridOf,
  mappedQuantity,
  type Place,
} from './grid.ts';
import { type Layout, MapPainter } from './paint.ts';
import { paletteOf } from './palette.ts';
import { readCell, summarise, tableOf } from './reading.ts';
import type { MapSpec } from './spec.ts';

// A map with more rows than this is given more height on a phone.
const fewRows = 6;

const moves: Record<string, [columns: number, rows: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
  PageUp: [0, -Infinity],
  PageDown: [0, Infinity],
};

function within(index: number, { length }: readonly unknown[]): number {
  return Math.max(0, Math.min(length - 1, Math.round(index)));
}

export class MapPanel implements Panel {
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly title: string;
  readonly #spec: MapSpec;
  readonly #events: PanelEvents;
  readonly #plot: HTMLElement;
  readonly #reading = Object.assign(document.createElement('div'), {
    className: 'reading',
    hidden: true,
  });
  readonly #resizing = new ResizeObserver(() => this.#paint());
  #shown: { scene: Scene; grid: Grid } | undefined;
  #layout: Layout | undefined;
  #cursor: Place | undefined;

  constructor(spec: MapSpec, experiment: Experiment, events: PanelEvents) {
    this.#spec = spec;
    this.#events = events;
    this.title = spec.title ?? labelWithUnit(mappedQuantity(curveOf(experiment, spec)));
    const { element, plot, canvas } = createFrame('map', this.title);
    this.element = element;
    this.canvas = canvas;
    this.#plot = plot;
    plot.append(this.#reading);
    this.#resizing.observe(plot);

    canvas.tabIndex = 0;
    canvas.addEventListener('keydown', (event) => this.#press(event));
    canvas.addEventListener('click', (event) => this.#choose(this.#cellUnder(event)));
    canvas.addEventListener('pointermove', (event) => this.#moveCursor(this.#cellUnder(event)));
    canvas.addEventListener('pointerleave', () => this.#moveCursor(undefined));
    canvas.addEventListener('blur', () => this.#moveCursor(undefined));
  }

  draw(scene: Scene): void {
    const grid = gridOf(this.#spec, scene);
    this.#shown = { scene, grid };
    this.element.classList.toggle('dense', grid.y.values.length > fewRows);
    if (!scene.dragging)
      this.canvas.setAttribute('aria-label', `${this.title}. ${summarise(scene.experiment, grid)}`);
    this.#paint();
  }

  tables(scene: Scene): Table[] {
    const grid = gridOf(this.#spec, scene);
    return [
      tableOf(grid, grid.quantity, ({ value }) => value),
      ...Object.keys(this.#spec.also).map((name) =>
        tableOf(grid, quantityOf(scene.experiment, name), ({ also }) => also[name]),
      ),
    ];
  }

  destroy(): void {
    this.#resizing.disconnect();
  }

  #paint(): void {
    const { clientWidth: width, clientHeight: height } = this.#plot;
    const context = this.canvas.getContext('2d');
    if (!this.#shown || !context || width === 0) return;
    const { scene, grid } = this.#shown;
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    const cell = this.#cellAtCursor();
    const painter = new MapPainter({ context, width, height, look: scene.look }, grid);
    painter.paint(paletteOf(this.#spec, grid, scene.look), cell);
    this.#layout = painter.layout;

    this.#reading.hidden = !cell;
    this.#reading.textContent = cell ? readCell(scene.experiment, grid, cell) : '';
    this.canvas.style.cursor = this.#canChoose(cell) ? 'pointer' : '';
  }

  #cellAtCursor(): Cell | undefined {
    return this.#shown && this.#cursor && cellAt(this.#shown.grid, this.#cursor);
  }

  #cellUnder({ offsetX, offsetY }: MouseEvent): Cell | undefined {
    if (!this.#shown || !this.#layout) return undefined;
    const { left, top, cellWidth, cellHeight } = this.#layout;
    return cellAt(this.#shown.grid, {
      column: Math.floor((offsetX - left) / cellWidth),
      row: Math.floor((offsetY - top) / cellHeight),
    });
  }

  #moveCursor(place: Place | undefined): void {
    if (place?.column === this.#cursor?.column && place?.row === this.#cursor?.row) return;
    this.#cursor = place;
    this.#paint();
  }

  #canChoose(cell: Cell | undefined): cell is Cell {
    return cell?.value !== undefined && Object.keys(choiceOf(this.#spec, cell)).length > 0;
  }

  #choose(cell: Cell | undefined): void {
    if (!this.#shown || !this.#canChoose(cell)) return;
    const { scene, grid } = this.#shown;
    this.#events.choose(choiceOf(this.#spec, cell));
    this.#events.announce(text.map.chosen(readCell(scene.experiment, grid, cell)));
  }

  #press(event: KeyboardEvent): void {
    if (!this.#shown) return;
    const move = moves[event.key];
    if (event.key === 'Escape') {
      this.#moveCursor(undefined);
    } else if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      this.#choose(this.#cellAtCursor());
    } else if (move) {
      event.preventDefault();
      const { x, y, current } = this.#shown.grid;
      const { column, row } = this.#cursor ?? current ?? { column: 0, row: 0 };
      this.#moveCursor({
        column: within(column + move[0], x.values),
        row: within(row + move[1], y.values),
      });
      this.#events.announce(this.#reading.textContent ?? '');
    }
  }
}
