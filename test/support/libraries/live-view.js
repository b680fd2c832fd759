// The real LiveView client, with a stand-in for its server that sends whatever the test renders.
import { LiveSocket } from 'phoenix_live_view';

/**
 * Joins the page's live view. Gives a function that has LiveView patch it to new markup. `onPush`
 * gives the server's reply to an event, or a promise of it.
 */
window.joinLiveView = (markup, onPush = () => ({})) =>
  new Promise((resolve) => {
    const listeners = {};
    const replyWith = (reply) => ({
      receive(status, callback) {
        if (status === 'ok') Promise.resolve(reply).then((value) => setTimeout(callback, 0, value));
        return this;
      },
    });
    const ignore = () => {};

    class Socket {
      onOpen = ignore;
      onClose = ignore;
      connect = ignore;
      disconnect = ignore;
      isConnected = () => true;
      channel = () => ({
        on: (event, listener) => (listeners[event] = listener),
        onError: ignore,
        onClose: ignore,
        canPush: () => true,
        join: () =>
          replyWith({ rendered: { s: ['', ''], 0: markup }, liveview_version: live.version() }),
        push: (event, payload) => replyWith(onPush(event, payload)),
        leave: () => replyWith({}),
      });
    }

    const live = new LiveSocket('/live', Socket);
    window.addEventListener('phx:page-loading-stop', () =>
      resolve((next) => listeners.diff({ 0: next })),
    );
    live.connect();
  });
