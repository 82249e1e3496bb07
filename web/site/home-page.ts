import type { Course } from '../authoring/course.ts';
import type { Lesson } from '../authoring/lesson.ts';
import { text } from '../text/strings.ts';
import { coverPicture } from './cover.ts';
import { figureTag } from './lesson-page.ts';
import { type Markup, markup, rendered } from './markup.ts';

const words = text.site;

function lessonCard(lesson: Lesson, index: number): Markup {
  return markup`
<li class="lesson-card">
  ${coverPicture(lesson)}
  <p class="eyebrow">${words.lessonFacts(index + 1, lesson.minutes)}</p>
  <h3><a href="lessons/${lesson.id}/">${lesson.question}</a></h3>
  <p><b>${lesson.title}.</b> ${lesson.summary}</p>
</li>`;
}

export function homeBody(course: Course): Markup {
  const [first] = course.lessons;
  const planned = markup`<div class="planned"><h3>${words.planned}</h3><ul>${course.planned.map(({ question }) => markup`<li>${question}</li>`)}</ul></div>`;
  return markup`
<section class="hero">
  <div>
    <h1>${course.headline}</h1>
    <p class="introduction">${course.introduction}</p>
    <p class="calls">
      ${first && markup`<a class="button primary" href="lessons/${first.id}/">${words.start}</a>`}
      <a class="button" href="#course">${words.seeCourse}</a>
    </p>
  </div>
  ${figureTag(course.figure)}
</section>
<section id="course">
  <h2>${words.course}</h2>
  <ol class="lesson-cards">${course.lessons.map(lessonCard)}</ol>
  ${course.planned.length > 0 && planned}
</section>
<section class="about">${rendered(course.about)}</section>`;
}
