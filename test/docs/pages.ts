import fs from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { repository } from '../rig/tools.js';

const inDocs = fs.readdirSync(path.join(repository, 'docs')).map((name) => `docs/${name}`);

export const PAGES = [...fs.readdirSync(repository), ...inDocs].filter((file) =>
  file.endsWith('.md'),
);

/** A page's Markdown tokens of some types, in order, nested ones too. */
export function tokensOf(page, ...types) {
  const tokens = [];
  const text = fs.readFileSync(path.join(repository, page), 'utf8');
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens.filter(({ type }) => types.includes(type));
}

/** A page's fenced blocks, each with the heading above it. */
export function fencesOf(page) {
  let heading;
  return tokensOf(page, 'heading', 'code').flatMap(({ type, lang, text }) => {
    if (type === 'heading') heading = text;
    return type === 'code' ? { page, heading, lang, text, title: `${page}, ${heading}` } : [];
  });
}

export const fencesIn = (language) =>
  PAGES.flatMap(fencesOf).filter(({ lang }) => lang === language);
