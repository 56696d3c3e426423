// What an example needs before it, in a visitor's own page. live-files.js serves each file that is named here.

const KIT = '<script src="dragwell.min.js"></script>';

/** @param {string} file */
const styles = (file) => `<link rel="stylesheet" href="${file}">`;

const TAGS = {
  theme: [KIT, styles('theme.css')],
  bootstrap: [KIT, '<script src="bootstrap.bundle.min.js"></script>', styles('bootstrap.min.css')],
  tailwind: [KIT, styles('tailwind.css')],
};

/**
 * @param {string} markup
 * @param {keyof typeof TAGS} [looks]
 */
export const withPreamble = (markup, looks = 'theme') => `${TAGS[looks].join('\n')}\n\n${markup}`;
