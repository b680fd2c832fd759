// The gallery's icons. A classic script, as examples.js is.
{
  const PATHS = {
    plus: 'M10 4v12M4 10h12',
    trash: 'M3.5 5.5h13M8 3h4M5.5 5.5l.7 11.5h7.6l.7-11.5M8.5 9v5M11.5 9v5',
    edit: 'M4 16l.8-3.6L13.2 4 16 6.8l-8.4 8.4zM11.2 6L14 8.8',
    next: 'M4 10h12M11 5l5 5-5 5',
    star: 'M10 3l2.2 4.5 4.9.7-3.6 3.5.9 4.9-4.4-2.3-4.4 2.3.9-4.9-3.6-3.5 4.9-.7z',
    bold: 'M6 4h4.5a3 3 0 0 1 0 6H6zM6 10h5.5a3 3 0 0 1 0 6H6z',
    italic: 'M8.5 4H15M5 16h6.5M11.8 4L8.2 16',
    underline: 'M6 3.5V9a4 4 0 0 0 8 0V3.5M5 16h10',
  };
  const STROKE =
    'fill="none" stroke="currentColor" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round"';

  const symbol = (name) =>
    `  <symbol id="${name}" viewBox="0 0 20 20"><path d="${PATHS[name]}" ${STROKE}/></symbol>`;
  const sprite = (names) => `<svg style="display: none">\n${names.map(symbol).join('\n')}\n</svg>`;

  globalThis.SPRITE = sprite(Object.keys(PATHS));

  /** Markup followed by the symbols that it names, so that it can be pasted anywhere. */
  globalThis.withIcons = (markup) => {
    const isUsed = (name) => new RegExp(`(icon="|icon-end="|href="#)${name}"`).test(markup);
    const names = Object.keys(PATHS).filter(isUsed);
    return names.length ? `${markup}\n\n${sprite(names)}` : markup;
  };
}
