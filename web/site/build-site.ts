/** The build's last step: lessons/ to dist/site. A fault in a lesson fails it, with file and line. */
import { messageOf } from '../../wasm/api/error.ts';
import { loadLab } from '../../wasm/api/node.ts';
import { readPackFolder } from '../../wasm/data/disk.ts';
import { readCourse } from '../authoring/course.ts';
import { writeSite } from './write-site.ts';

// node dist/node/build-site.js [PACK FOLDER]
const [packFolder] = process.argv.slice(2);

try {
  const lab = await loadLab(packFolder ? readPackFolder(packFolder) : {});
  writeSite(readCourse('lessons', lab), lab, 'dist/site');
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
