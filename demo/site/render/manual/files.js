// Everything that the manual adds to the site.
import { frameDocument } from '../../frame/document.js';
import { escape } from '../escape.js';
import { rootFrom } from './addresses.js';
import { inReadingOrder, readContents } from './contents.js';
import { chapterPage } from './layout.js';
import { repositoryFiles } from './repository-files.js';
import { searchRecords } from './search-records.js';

/** @returns {import('../site-files.js').SiteFiles} */
export function manualFiles() {
  const contents = readContents();
  const chapters = inReadingOrder(contents);
  const linkedFiles = chapters.flatMap(({ article }) => [...article.linkedFiles]);
  const linked = repositoryFiles(linkedFiles, contents);

  const pages = chapters.map((chapter) => [chapter.article.path, () => chapterPage(chapter, contents)]);
  const frames = chapters
    .flatMap(({ article }) => article.examples)
    .map(({ path, title, markup }) => [
      path,
      () => frameDocument({ markup, title: escape(title), base: `${rootFrom(path)}/demo/live/` }),
    ]);
  const search = ['docs/search.json', () => JSON.stringify(searchRecords(chapters))];

  return { pages: [...pages, ...linked.pages], assets: [...frames, search, ...linked.assets] };
}
