/**
 * By how many pixels a page of the open site is too wide for a phone, at 100% and at 200% text.
 * It stands in a frame, as WebKit's driver cannot make its window that narrow.
 */
export async function overflowsOnPhone(browser, path) {
  await browser.run((path) => {
    document.body.innerHTML = `<iframe width="360" src="${path}"></iframe>`;
    document.querySelector('iframe').onload = ({ target }) => target.classList.add('loaded');
  }, path);
  await browser.waitFor(() => !!document.querySelector('.loaded'));
  return browser.run(() =>
    ['100%', '200%'].map((fontSize) => {
      const root = document.querySelector('iframe').contentDocument.documentElement;
      root.style.fontSize = fontSize;
      return root.scrollWidth - root.clientWidth;
    }),
  );
}
