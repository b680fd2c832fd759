// Each driver has its own way to decide whether a click continues a series.

let lastSpot;

/** Keeps a click from being counted on from the last, as WebKit does for one on the same pixel. */
export function newSpot([x, y]) {
  const spot = String(lastSpot) === String([x, y]) ? [x + 1, y] : [x, y];
  return (lastSpot = spot);
}

/** WebDriver's actions for a series of clicks, with a pause in milliseconds before each later one. */
export function clickSeries([x, y], count, pause) {
  const click = [
    { type: 'pointerDown', button: 0 },
    { type: 'pointerUp', button: 0 },
  ];
  const later = Array(count - 1).fill([{ type: 'pause', duration: pause }, ...click]);
  const actions = [{ type: 'pointerMove', duration: 0, x, y }, ...click, ...later.flat()];
  return { type: 'pointer', id: 'mouse', actions };
}

/** Firefox counts only within one list of actions, and for at most 640 ms after a click. */
export function clickInFirefox(page, spot, count, pause) {
  const { browsingContext } = page.mainFrame();
  return browsingContext.performActions([clickSeries(spot, count, pause)]);
}
