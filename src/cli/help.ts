import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import { oneLine, plainText } from '../report/text.js';
import type { Forecast } from '../run/forecast.js';
import { formatName } from '../script/call-text.js';
import { formatParameter, isFlag, spell, type Parameter } from '../script/signature.js';
import { OPTIONS, type Option } from './options.js';

const WIDEST_COLUMN = 48;

export function usage(): string {
  const options = Object.entries<Option>(OPTIONS).map(([name, { short, value, help }]) => [
    `  ${short ? `-${short},` : '   '} --${name} ${value ?? ''}`,
    help,
  ]);
  return `Runs the tasks of the nearest build.quake.

Usage:
${table([
  ['  quake [OPTIONS] <TASK> [--] [TASK_ARGS…]', 'Run a task'],
  ['  quake [OPTIONS] -t <CALL> [-t <CALL>…]', 'Run several: -t lint -t "build --release"'],
  ['  quake list', 'List the tasks'],
  ['  quake inspect [CALL…]', 'Print the project and its calls as JSON'],
])}
Options:
${table(options)}`;
}

export function listTasks(tasks: Task[]): string {
  return table(
    tasks.map(({ name, parameters, description }) => [
      formatName(name) +
        (parameters.length > 0 ? ` [${parameters.map(formatParameter).join(', ')}]` : ''),
      description.split('\n', 1).join(''),
    ]),
  );
}

export function describeTask({ name, description, parameters }: Task): string {
  const inUsage = (parameter: Parameter): string => {
    if (parameter.kind === 'required') return `<${parameter.name}>`;
    const value = parameter.kind === 'flag' ? ` <${parameter.type ?? 'value'}>` : '';
    return `[${spell(parameter)}${value}${parameter.kind === 'rest' ? '…' : ''}]`;
  };
  const section = (title: string, some: Parameter[]): string =>
    some.length === 0
      ? ''
      : `\n${title}:\n${table(some.map((each) => [`  ${formatParameter(each)}`, each.description ?? '']))}`;
  return [
    description === '' ? '' : `${plainText(description)}\n\n`,
    `Usage: ${['quake', formatName(name), ...parameters.map(inUsage)].join(' ')}\n`,
    section(
      'Arguments',
      parameters.filter((each) => !isFlag(each)),
    ),
    section('Flags', parameters.filter(isFlag)),
  ].join('');
}

export function describeForecast(forecasts: Map<Call, Forecast>): string {
  const rows = [...forecasts].filter(([, { action }]) => action !== 'pure');
  if (rows.length === 0) return 'Nothing would run.';
  return table(rows.map(([{ id }, { action, reason }]) => [action, id, reason]));
}

function table(rows: string[][]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce(
      (width, { [column]: { length } = '' }) =>
        length > WIDEST_COLUMN ? width : Math.max(width, length),
      0,
    ),
  );
  return cells
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}
