/** The figures that a page can show, with all that is needed to lay them out before the core loads. */
import { dataFor } from '../../wasm/api/data.ts';
import type { Experiment } from '../../wasm/api/description.ts';
import type { DataLibrary, Settings } from '../../wasm/api/run.ts';
import { defaultSettings } from '../../wasm/api/settings.ts';
import type { FigureSpec } from './spec.ts';

export interface Catalogue {
  /** By LESSON/FIGURE. */
  figures: Record<string, FigureSpec>;
  /** By MODEL/EXPERIMENT. */
  experiments: Record<string, Experiment>;
  library: DataLibrary;
  /** Where each figure is taught, from the site's root. */
  links: Record<string, string>;
}

export interface Figure {
  id: string;
  spec: FigureSpec;
  experiment: Experiment;
  /** The series at hand, by the experiment's names for them. */
  data: DataLibrary;
  start: Settings;
}

export function describeFigure(
  id: string,
  spec: FigureSpec,
  experiment: Experiment,
  library: DataLibrary,
): Figure {
  const data = dataFor(experiment, library);
  return {
    id,
    spec,
    experiment,
    data,
    start: { ...defaultSettings(experiment, data), ...spec.set },
  };
}

export function findFigure(catalogue: Catalogue, id: string): Figure | undefined {
  const spec = catalogue.figures[id];
  const experiment = spec && catalogue.experiments[spec.model];
  return experiment && describeFigure(id, spec, experiment, catalogue.library);
}
