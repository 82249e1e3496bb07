/** The example of a lesson on its own model file, from the guide. */
import { readFileSync } from 'node:fs';

const guide = readFileSync('docs/writing-lessons.md', 'utf8').split('## Your own model')[1];

export const ownModel = /```text\n(.*?)```/s.exec(guide)[1];
export const ownLesson = /````markdown\n(.*?)````/s.exec(guide)[1];
