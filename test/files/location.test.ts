import { expect, test } from 'vitest';
import { Location } from '../../src/files/location.js';

const [here, there] = [new Location('/src/app', '/scratch'), new Location('/home/$&', '/scratch')];

test.each([
  ['/src/app', '/home/$&'],
  ['cc -I/src/app/include "/src/app/a.c"', 'cc -I/home/$&/include "/home/$&/a.c"'],
  ['\x1b[1m/src/app/a.c:1', '\x1b[1m/home/$&/a.c:1'],
  [
    '/src/apple /src/app.old /src/app-2 /usr/src/app',
    '/src/apple /src/app.old /src/app-2 /usr/src/app',
  ],
])('%j from one checkout reads %j in another', (text, expected) => {
  expect(there.show(here.hide(text))).toBe(expected);
});
