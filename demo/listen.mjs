/** Listens on `PORT`, or else on 3000 or any free port, and prints the address. */
export function listen(server) {
  server.on('listening', () =>
    console.log(`The demo is at http://127.0.0.1:${server.address().port}/`),
  );
  server.once('error', (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    server.listen(0, '127.0.0.1');
  });
  server.listen(process.env.PORT ?? 3000, '127.0.0.1');
}
