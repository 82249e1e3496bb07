/** ballast-frame.js: optional beside an iframe embed. It keeps each frame as tall as its figure. */
const figureFrames = (): HTMLIFrameElement[] => [
  ...document.querySelectorAll<HTMLIFrameElement>('iframe[src*="figure/#"]'),
];

addEventListener('message', ({ source, data }: MessageEvent) => {
  const height = Number(data?.ballastHeight);
  const frame = figureFrames().find(({ contentWindow }) => contentWindow === source);
  if (frame && height > 0) frame.height = String(height);
});

// A frame that loaded before this script has already spoken.
for (const frame of figureFrames()) frame.contentWindow?.postMessage('ballast:measure', '*');
