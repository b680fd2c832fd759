// The test runner's settings under `npm run coverage`, which builds the script with counters.
import config from '../web-test-runner.config.mjs';

/** The runner fails a test file that has no counters, as one that never loads the script has not. */
const emptyCoverage = {
  name: 'empty-coverage',
  transform: ({ response, body }) =>
    response.is('html')
      ? body.replace('</head>', '<script>window.__coverage__ = {}</script></head>')
      : undefined,
};

export default {
  ...config,
  plugins: [...config.plugins, emptyCoverage],
  coverage: true,
  coverageConfig: { nativeInstrumentation: false, reporters: ['json', 'html'] },
};
