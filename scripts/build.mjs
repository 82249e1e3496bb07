import { buildCore, buildSite } from './lib/builds.mjs';
import { install } from './lib/install.mjs';
import { forBuilding } from './lib/requirements.mjs';

install(forBuilding);
buildCore();
if (!process.argv.includes('--core')) buildSite();
