import fs from 'node:fs';
import http from 'node:http';

const port = process.argv[2];
const routes = {
  '/': ['text/html; charset=utf-8', fs.readFileSync('out/index.html')],
  '/api/greeting': ['application/json', JSON.stringify({ greeting: 'Hello from the server' })],
};

const server = http.createServer((request, response) => {
  const [type, body] = routes[request.url] ?? [];
  if (body) response.writeHead(200, { 'content-type': type }).end(body);
  else response.writeHead(404).end();
});
server.listen(port, '127.0.0.1', () => console.log(`Listening on http://127.0.0.1:${port}`));
