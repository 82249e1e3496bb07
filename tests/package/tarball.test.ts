import { join } from 'node:path';
import { succeed, testInstalled } from './installed.ts';

testInstalled((folder) => {
  const [{ filename }] = JSON.parse(
    succeed('npm', ['pack', '--json', '--pack-destination', folder]),
  );
  return join(folder, filename);
});
