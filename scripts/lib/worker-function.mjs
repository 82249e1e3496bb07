// Vite inlines a worker as a string, which a page cannot run under a security policy. As a
// function, the one copy serves both a worker, through its own text, and the page.

/** @type {import('vite').Plugin} */
export const workerAsFunction = {
  name: 'worker-as-function',
  transform(code, id) {
    if (!id.endsWith('?worker&inline&function')) return undefined;
    const [, literal] = /^const jsContent = ("[^\n]*");/.exec(code) ?? [];
    if (!literal) throw new Error('This version of Vite inlines a worker in an unknown form.');
    return {
      code: `export default function (self) {\n${JSON.parse(literal.replaceAll('\t', '\\t'))}\n}`,
      map: null,
    };
  },
};
