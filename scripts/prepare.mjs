// npm runs this before it packs the package, as it does when installing from a git address.
// It also runs it after a plain `npm install` in the checkout, where nobody asked for a build.
import { resolve } from 'node:path';
import { buildCore, buildSite, buildTypes } from './lib/builds.mjs';
import { installNpmPackages, installSystemPackages } from './lib/install.mjs';
import { forBuilding } from './lib/requirements.mjs';
import { root } from './lib/shell.mjs';

const { INIT_CWD = '', npm_command: command = '' } = process.env;
const isPacking = ['pack', 'publish'].includes(command);
if (isPacking || resolve(INIT_CWD) !== resolve(root)) {
  installSystemPackages(forBuilding);
  if (isPacking) installNpmPackages();
  buildCore();
  buildSite();
  buildTypes();
}
