import { hasGlobal, LIBRARY_GLOBALS } from '../dom/library-data.js';
import { integrations } from '../guard/senders/integration.js';

const reported = new Set<string>();

export function warnOfMissingIntegrations(): void {
  for (const [name, globals] of Object.entries(LIBRARY_GLOBALS)) {
    const isImported = integrations.some((integration) => integration.name === name);
    if (isImported || reported.has(name) || !globals.some(hasGlobal)) continue;
    reported.add(name);
    console.warn(
      `app-buttons: ${name} is on the page without its integration. Import "app-buttons/${name}" beside "app-buttons/core".`,
    );
  }
}
