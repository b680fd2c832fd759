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

  /** What a page does to its own nodes. Each write really changes something. */
  const WRITES = {
    attributes: (cell, turn) => cell.setAttribute('data-turn', turn),
    text: (cell, turn) => (cell.firstChild.data = turn),
    children: (cell) => cell.appendChild(document.createElement('b')).remove(),
  };
  const CELLS = 1000;
  const TURNS = 50;

  /** Observers report in microtasks, so each turn waits for those. Nothing is painted meanwhile. */
  async function timeWrites(cells, write) {
    const start = performance.now();
    for (let turn = 0; turn < TURNS; turn++) {
      for (const cell of cells) write(cell, String(turn));
      await null;
    }
    return performance.now() - start;
  }

  const controlOf = (button) => (button.shadowRoot ?? button).querySelector('button') ?? button;

  window.measure = {
    async mount(html, tag) {
      const time = await untilPainted(() => (main().innerHTML = html));
      const last = [...main().querySelectorAll(tag)].pop();
      const isRendered = tag === 'button' || (last.shadowRoot ?? last).firstElementChild;
      if (!isRendered || last.offsetHeight < 24)
        throw new Error(`<${tag}> was not rendered in the frame that was timed.`);
      return time;
    },
    async disable(tag) {
      const buttons = main().querySelectorAll(tag);
      const time = await untilPainted(() =>
        buttons.forEach((button) => button.setAttribute('disabled', '')),
      );
      if (!controlOf(buttons[buttons.length - 1]).matches(':disabled, [aria-disabled=true]'))
        throw new Error(`<${tag}> was not disabled in the frame that was timed.`);
      return time;
    },
    async press(marksByHand) {
      const form = main().querySelector('form');
      const buttons = [...form.querySelectorAll('button')];
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        fetch(form.action, { method: 'POST', body: new URLSearchParams(new FormData(form)) });
        if (marksByHand) for (const button of buttons) button.setAttribute('aria-disabled', 'true');
      });
      const time = await untilPainted(() => buttons[0].click());
      if (!buttons.at(-1).matches('[aria-disabled=true]'))
        throw new Error('The last button was not marked in the frame that was timed.');
      return time;
    },
    remove: () => untilPainted(() => main().replaceChildren()),

    /** The cells stand beside the buttons, and are hidden so that layout does not dilute the cost. */
    async writes() {
      const table = main().appendChild(document.createElement('table'));
      table.hidden = true;
      table.innerHTML = '<tr><td>-</td></tr>'.repeat(CELLS);
      const cells = [...table.querySelectorAll('td')];
      const times = {};
      for (const [kind, write] of Object.entries(WRITES)) {
        // The first pass only warms the code up.
        await timeWrites(cells, write);
        times[kind] = await timeWrites(cells, write);
      }
      return times;
    },
  };
}
