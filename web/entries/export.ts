/** `ballast export`. The command line loads this bundle only when it is asked to export. */
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadLab, packageRoot, readPackFolder } from '../../wasm/api/node.ts';
import type { Exporter } from '../../wasm/cli/export.ts';
import { readCourse } from '../authoring/course.ts';
import { scormPackage } from '../export/scorm.ts';
import { singleFile } from '../export/single-file.ts';
import { writeSite } from '../export/site.ts';

export const exportCourse: Exporter = async (form, { out, lesson, lessons, dataPack }) => {
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === (form !== 'site')) {
    throw new Error(
      `${out} is a ${form === 'site' ? 'file, and a site needs a folder' : 'folder. Give the name of the file to write'}.`,
    );
  }
  const lab = await loadLab(dataPack ? readPackFolder(dataPack) : {});
  const course = readCourse(join(packageRoot, 'lessons'), lab, { own: lessons, only: lesson });
  if (form === 'site') return writeSite(course, out);
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, form === 'html' ? singleFile(course) : scormPackage(course));
};
