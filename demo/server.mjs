import { createDemo } from './app.mjs';

const server = createDemo();
server.on('listening', () =>
  console.log(`The demo is at http://127.0.0.1:${server.address().port}/`),
);
server.once('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(process.env.PORT ?? 3000, '127.0.0.1');
