// Installs what is missing, saying so first; where it cannot, it names what to install.
import { fail, findOnPath, run, say, succeeds } from './shell.mjs';
import { whenChanged } from './stamp.mjs';

/** @returns {string[] | undefined} What to put before a command to run it as root, if that is possible. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  if (!findOnPath('sudo')) return undefined;
  return process.stdin.isTTY ? ['sudo'] : ['sudo', '--non-interactive'];
}

/** @param {import('./requirements.mjs').Requirement[]} requirements */
export function installSystemPackages(requirements) {
  const missing = () => requirements.filter((requirement) => !requirement.present());
  const packages = () => missing().map((requirement) => requirement.debian);
  if (missing().length === 0) return;

  const prefix = asRoot();
  if (prefix && findOnPath('apt-get')) {
    say(`installing with apt-get: ${packages().join(' ')}`);
    const apt = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
    // One unreachable source fails the update, though the packages may still install.
    succeeds([...apt, 'update']);
    succeeds([...apt, 'install', '--yes', '--no-install-recommends', ...packages()]);
  }
  if (missing().length === 0) return;

  const list = missing()
    .map((requirement) => `  - ${requirement.what}\n`)
    .join('');
  fail(
    `these are missing, and could not be installed from here:\n${list}` +
      `On Debian or Ubuntu: sudo apt-get install ${packages().join(' ')}\n` +
      'Elsewhere, use your package manager. Then run this command again.',
  );
}

/** @param {import('./requirements.mjs').Requirement[]} requirements */
export function install(requirements) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Node 20.19 or later is needed, and this is ${process.versions.node}.`);
  }
  installSystemPackages(requirements);
  installNpmPackages();
}

export function installNpmPackages() {
  whenChanged({ inputs: ['package-lock.json'], stamp: 'node_modules/.ballast-stamp' }, () => {
    say('installing the npm packages');
    run([
      'npm',
      'ci',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ]);
  });
}
