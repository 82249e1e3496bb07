/** npm run test:git-install. It compiles the core from the last commit, which takes minutes. */
import { pathToFileURL } from 'node:url';
import { succeed, testInstalled } from './installed.ts';

testInstalled(
  () => `git+${pathToFileURL(process.cwd())}#${succeed('git', ['rev-parse', 'HEAD']).trim()}`,
);
