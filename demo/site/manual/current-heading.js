// Marks, in the table of contents, the section that is being read.

/** How far below the window's top a heading counts as reached. */
const READING_LINE = 120;

const links = [...document.querySelectorAll('.rail .toc a')];
const headingOf = (/** @type {HTMLAnchorElement} */ link) =>
  document.getElementById(link.getAttribute('href').slice(1));

function markCurrent() {
  const current = links.findLast((link) => headingOf(link).getBoundingClientRect().top < READING_LINE);
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
}

addEventListener('scroll', markCurrent, { passive: true });
markCurrent();
