import 'zone.js';
import { init } from '@sentry/browser';

// The transport keeps every report in the page.
window.reports = [];
init({
  dsn: 'http://key@127.0.0.1/1',
  transport: () => ({
    send: async (report) => (window.reports.push(report), {}),
    flush: async () => true,
  }),
});
