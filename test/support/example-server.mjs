import { after, before } from 'node:test';
import { freePort, startServer } from '../../scripts/browsers.mjs';

/** Runs an example application for the suite that calls this. `url` is set once its tests run. */
export function useExample(interpreter, file) {
  const server = {};
  before(async () => {
    const port = await freePort();
    server.url = `http://127.0.0.1:${port}/`;
    server.stop = await startServer(interpreter, [file], server.url, {
      env: { ...process.env, PORT: port },
    });
  });
  after(() => server.stop?.());
  return server;
}
