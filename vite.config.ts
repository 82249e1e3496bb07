import { defineConfig, type UserConfig } from 'vite';

// The first versions with light-dark(), popovers and WebAssembly exceptions.
const browsers = ['chrome123', 'firefox125', 'safari17.5'];

const bundles: Record<string, UserConfig> = {
  node: {
    build: {
      ssr: true,
      outDir: 'dist/node',
      rolldownOptions: {
        input: {
          index: 'wasm/api/node.ts',
          cli: 'wasm/cli/main.ts',
          'build-site': 'web/site/build-site.ts',
        },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  pages: {
    build: {
      target: browsers,
      outDir: 'dist/web/pages',
      assetsInlineLimit: 0,
      rolldownOptions: { input: { page: 'web/page.ts' } },
    },
  },
  embed: {
    build: {
      target: browsers,
      outDir: 'dist/web/embed',
      lib: {
        entry: 'web/embed.ts',
        formats: ['iife'],
        name: 'ballast',
        fileName: () => 'ballast.js',
      },
    },
  },
};

export default defineConfig(({ mode }) => ({
  base: './',
  publicDir: false,
  // A module worker made from a blob does not start on a page opened from disk.
  worker: { format: 'iife' },
  ...bundles[mode],
}));
