/* global demo */
// A download leaves the page in place, so the server's card is fetched once the button is free.
async function showServer() {
  const response = await fetch('/server');
  document.querySelector('#server').innerHTML = await response.text();
}

document.querySelector('#download').addEventListener('app-busy-change', ({ detail }) => {
  if (!detail.busy) showServer().catch(() => demo.tell({ error: 'The server did not answer.' }));
});
