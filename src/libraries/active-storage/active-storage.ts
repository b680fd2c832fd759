// A direct upload cancels the submit event, hashes and uploads the files, and then clicks the button.
// Hashing a large file takes long and makes no request, so only its events show that it is at work.
import { listen, originOf } from '../../dom/listeners.js';
import { register } from '../../guard/senders/integration.js';
import { addWork } from '../../guard/senders/page-script.js';
import { Submission } from '../../guard/submission.js';

const uploads = new WeakMap<Element, (() => void) | undefined>();

register({
  name: 'active-storage',

  listen(view) {
    listen(view, 'direct-uploads:start', (event) => {
      const form = originOf(event);
      uploads.set(form, addWork(Submission.pendingAt(form)));
    });
    listen(view, 'direct-uploads:end', (event) => {
      const form = originOf(event);
      uploads.get(form)?.();
      uploads.delete(form);
    });
  },
});
