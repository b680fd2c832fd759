import { setTimeout as delay } from 'node:timers/promises';

/** Stands for a server's work, and leaves a visitor the time to press again. */
export function slowly(reply) {
  return delay(1500, reply);
}
