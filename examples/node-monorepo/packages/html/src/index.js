// Makes text safe inside an element.
export function escape(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
