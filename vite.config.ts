import { defineConfig, type UserConfig } from 'vite';

const bundles: Record<string, UserConfig> = {
  node: {
    build: {
      ssr: true,
      outDir: 'dist/node',
      rolldownOptions: {
        input: { index: 'wasm/api/node.ts', cli: 'wasm/cli/main.ts' },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
};

export default defineConfig(({ mode }) => ({ publicDir: false, ...bundles[mode] }));
