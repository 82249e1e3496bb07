import { text } from '../text/strings.ts';
import type { Catalogue } from './catalogue.ts';

/** Offers one lesson's figures or else the lessons, since the course has too many figures to list. */
export function explainUnknown({ figures }: Pick<Catalogue, 'figures'>, id: string): string {
  const lessonOf = (figure: string): string => figure.split('/')[0] ?? '';
  const known = Object.keys(figures);
  const beside = known.filter((figure) => lessonOf(figure) === lessonOf(id));
  return beside.length > 0
    ? text.figure.unknown(id, beside.join(', '))
    : text.figure.unknownLesson(id, [...new Set(known.map(lessonOf))].join(', '));
}
