import { cppFiles } from './lib/cpp-checks.mjs';
import { install } from './lib/install.mjs';
import { forFormatting } from './lib/requirements.mjs';
import { run, tool } from './lib/shell.mjs';

install(forFormatting);
run(['clang-format', '-i', ...cppFiles()]);
run([tool('biome'), 'check', '--write']);
