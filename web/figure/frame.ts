/** The heading and canvas that every kind of panel sits in. */
export interface Frame {
  element: HTMLElement;
  plot: HTMLElement;
  canvas: HTMLCanvasElement;
}

export function createHeadedPanel(kind: string, title: string): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: `panel ${kind}` });
  element.append(
    Object.assign(document.createElement('div'), { className: 'panel-title', textContent: title }),
  );
  return element;
}

export function createFrame(kind: string, title: string): Frame {
  const element = createHeadedPanel(kind, title);
  const plot = Object.assign(document.createElement('div'), { className: 'plot' });
  const canvas = document.createElement('canvas');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', title);
  plot.append(canvas);
  element.append(plot);
  return { element, plot, canvas };
}
