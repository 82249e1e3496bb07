import './build.mjs';

// Serving in this process lets Ctrl-C, or any signal, stop it.
process.argv.splice(2, 0, 'serve');
await import(new URL('../dist/node/cli.js', import.meta.url).href);
