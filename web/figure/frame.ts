/** The heading and canvas that every kind of panel sits in. */
export interface Frame {
  element: HTMLElement;
  plot: HTMLElement;
  canvas: HTMLCanvasElement;
}

export function createFrame(kind: string, title: string): Frame {
  const element = Object.assign(document.createElement('div'), { className: `panel ${kind}` });
  const heading = Object.assign(document.createElement('div'), {
    className: 'panel-title',
    textContent: title,
  });
  const plot = Object.assign(document.createElement('div'), { className: 'plot' });
  const canvas = document.createElement('canvas');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', title);
  plot.append(canvas);
  element.append(heading, plot);
  return { element, plot, canvas };
}
