// Runs in each contender's page.
{
  const main = () => document.querySelector('main');

  /** Starts at the top of a frame, so that the wait for the display is not counted, and ends after its paint. */
  const untilPainted = (change) =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const start = performance.now();
        change();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      });
    });

  window.measure = {
    async mount(html, tag) {
      const time = await untilPainted(() => (main().innerHTML = html));
      const last = [...main().querySelectorAll(tag)].pop();
      const isRendered = tag === 'button' || (last.shadowRoot ?? last).firstElementChild;
      if (!isRendered || last.offsetHeight < 24)
        throw new Error(`<${tag}> was not rendered in the frame that was timed.`);
      return time;
    },
    update(tag) {
      const buttons = main().querySelectorAll(tag);
      return untilPainted(() => buttons.forEach((button) => button.setAttribute('disabled', '')));
    },
    remove: () => untilPainted(() => main().replaceChildren()),
  };
}
