import { loadLab } from '../../wasm/api/node.ts';

export const lab = await loadLab();

/** As the worker would answer. */
export const solver = {
  perform: async (task, input) => ({ result: lab.files[task](input) }),
  stop: () => undefined,
};
