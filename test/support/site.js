// The tests' side of site-server.mjs. It runs in browsers and in Node.

export async function until(condition, what = String(condition)) {
  const deadline = Date.now() + 10_000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

/** A whole page. `load` names files under /lib/, in order. */
export function html(body, { load = ['app-buttons.js'], head = '' } = {}) {
  const tags = ['spy.js', ...load].map((name) =>
    name.endsWith('.css')
      ? `<link rel="stylesheet" href="/lib/${name}">`
      : `<script src="/lib/${name}"></script>`,
  );
  return `<!doctype html><html lang="en"><head><title>Test</title>${tags.join('')}${head}</head><body>${body}</body></html>`;
}

/** A request in one line, such as `POST cards/7 _method=delete&id=7`, with its fields decoded. */
export function line({ method, path, fields }) {
  return `${method} ${path} ${fields.map((field) => field.join('=')).join('&')}`.trim();
}

export class Site {
  constructor(origin) {
    this.origin = origin;
    this.id = Math.random().toString(36).slice(2);
  }

  url(path) {
    return `${this.origin}/site/${this.id}/${path}`;
  }

  async state(command = {}) {
    const options = { method: 'POST', body: JSON.stringify(command) };
    return (await fetch(`${this.origin}/control/${this.id}`, options)).json();
  }

  /** Sets replies by path. Without one, a POST is redirected to the page and a GET is given it. */
  reply(replies) {
    return this.state({ replies });
  }

  /** Waits until the server is holding a response back. */
  held() {
    return until(async () => (await this.state()).held, 'a held response');
  }

  async release() {
    await this.held();
    await this.state({ release: true });
  }

  /** Waits for the request with this number, counted from 1. */
  request(number = 1) {
    return until(async () => (await this.state()).log[number - 1], `request ${number}`);
  }
}
