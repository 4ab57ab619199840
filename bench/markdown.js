export const seconds = (value) => `${value.toFixed(2)} s`;
export const ratio = (value, base) => `${(value / base).toFixed(2)}×`;
export const basis = (runs) => (runs === 1 ? 'One run.' : `Medians of ${runs} runs.`);

/** A heading, a paragraph and a table, whose first row is its head and first column its labels. */
export function section(title, text, rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(3, ...rows.map((row) => String(row[column]).length)),
  );
  const pad = (cell, column) => String(cell)[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  const lines = [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`);
  return [`## ${title}`, '', text, '', ...lines].join('\n');
}
