import { escape } from 'html';
import { slug } from 'slug';

export function heading(title) {
  return `<h1 id="${slug(title)}">${escape(title)}</h1>`;
}
