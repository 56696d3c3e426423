// One Markdown file as HTML, with what the rest of the site needs to know about it.
import { marked } from 'marked';
import { escape } from '../escape.js';
import { addressFrom, sitePathOf, targetOf } from './addresses.js';
import { codeBlock, isRunnable, runningExample } from './code-blocks.js';
import { createSlugger, textOf } from './text.js';

/**
 * A place that search can lead to: a heading with the text below it, or a table's row that defines a name.
 * @typedef {{ id: string, title: string, text: string, heading?: string }} Passage
 */

export class Article {
  /** @type {{ depth: number, id: string, text: string }[]} */
  headings = [];
  /** @type {Passage[]} */
  passages = [];
  /** @type {{ path: string, title: string, markup: string }[]} */
  examples = [];
  /** The files of the repository that it links to. @type {Set<string>} */
  linkedFiles = new Set();

  #headingSlug = createSlugger();
  #rowSlug = createSlugger();
  /** @type {Passage} */
  #section = { id: '', title: '', text: '' };

  /**
   * @param {string} file Relative to the repository.
   * @param {string} markdown
   */
  constructor(file, markdown) {
    this.file = file;
    this.markdown = markdown;
    this.path = sitePathOf(file);

    const tokens = marked.lexer(markdown);
    const blocks = tokens.filter(({ type }) => type !== 'space');
    marked.walkTokens(tokens, (token) => this.#moveLinks(token));
    this.html = blocks.map((block, index) => this.#render(block, blocks[index - 1])).join('\n');
    this.title = this.headings[0]?.text ?? file;
    this.summary = textOf(blocks.find(({ type }) => type === 'paragraph') ?? { text: this.title });
  }

  /**
   * The address of a file of the repository from this page. The site then holds that file.
   * @param {string} file
   */
  linkTo(file) {
    this.linkedFiles.add(file);
    return addressFrom(this.path, sitePathOf(file));
  }

  /** @param {string} address As the Markdown has it. */
  #onSite(address) {
    const target = targetOf(this.file, address);
    return target ? this.linkTo(target.file) + target.hash : address;
  }

  /** @param {import('marked').Token} token */
  #moveLinks(token) {
    if (token.type === 'link' || token.type === 'image') token.href = this.#onSite(token.href);
    if (token.type === 'html') {
      token.text = token.text.replace(/(?<=\b(?:src|srcset|href)=")[^"]*/g, (address) => this.#onSite(address));
    }
  }

  /**
   * @param {import('marked').Token} block
   * @param {import('marked').Token | undefined} previous
   */
  #render(block, previous) {
    if (block.type === 'heading') return this.#heading(block);
    if (block.type === 'table') return this.#table(block);
    if (block.type === 'code') return this.#code(block, previous?.type === 'html' ? previous.raw : '');
    this.#section.text += ` ${textOf(block)}`;
    return marked.parser([block], { renderer: NESTED });
  }

  /** @param {import('marked').Tokens.Heading} heading */
  #heading(heading) {
    const { depth } = heading;
    const text = textOf(heading);
    const id = this.#headingSlug(text);
    this.headings.push({ depth, id, text });
    this.#section = { id, title: text, text: '' };
    this.passages.push(this.#section);
    const content = inline(heading);
    const canLink = depth > 1 && !content.includes('<a ');
    return `<h${depth} id="${id}">${canLink ? `<a href="#${id}">${content}</a>` : content}</h${depth}>`;
  }

  /** @param {import('marked').Tokens.Table} table */
  #table({ header, rows, align }) {
    const cell = (tag, content, column) => {
      const alignment = align[column] ? ` class="${align[column]}"` : '';
      const label = header[column].text ? ` data-column="${escape(textOf(header[column]))}"` : '';
      return `<${tag}${alignment}${label}>${inline(content)}</${tag}>`;
    };
    const head = header.map((content, column) => cell(content.text ? 'th' : 'td', content, column));
    const body = rows.map(
      (row) => `<tr${this.#indexRow(row)}>${row.map((content, column) => cell('td', content, column)).join('')}</tr>`,
    );
    // A wide table scrolls, so the keyboard must be able to reach it.
    return `<div class="table" role="group" aria-label="Table: ${escape(this.#section.title)}" tabindex="0">
      <table data-columns="${header.length}"><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('\n')}</tbody></table>
    </div>`;
  }

  /**
   * Makes a row searchable, and gives its attributes. One that starts with a name in code gets an anchor of its own.
   * @param {import('marked').Tokens.TableCell[]} row
   */
  #indexRow(row) {
    const [title, ...others] = row.map(textOf);
    const text = others.filter(Boolean).join(' · ');
    if (row[0].tokens[0]?.type !== 'codespan') {
      this.#section.text += ` ${title} · ${text}`;
      return '';
    }
    const id = `row-${this.#rowSlug(title)}`;
    this.passages.push({ id, title, text, heading: this.#section.title });
    return ` id="${id}"`;
  }

  /**
   * @param {import('marked').Tokens.Code} block
   * @param {string} comment What stands before the block.
   */
  #code(block, comment) {
    if (isRunnable(block, comment)) return this.#example(block.text);
    const from = /<!-- from: (\S+) -->/.exec(comment)?.[1];
    return codeBlock(block.text, block.lang, from && `<a href="${this.linkTo(from)}">${escape(from)}</a>`);
  }

  /** @param {string} markup */
  #example(markup) {
    const number = this.examples.length + 1;
    const example = {
      path: this.path.replace(/\.html$/, `.example-${number}.html`),
      title: `Example ${number}: ${this.#section.title}`,
      markup,
    };
    this.examples.push(example);
    return runningExample(example, this.path);
  }
}

/** @param {{ tokens: import('marked').Token[] }} token */
const inline = ({ tokens }) => marked.Parser.parseInline(tokens);

/** For code inside a list or a quotation. */
const NESTED = Object.assign(new marked.Renderer(), { code: (code, language) => codeBlock(code, language) });
