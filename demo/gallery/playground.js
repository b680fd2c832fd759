/* global withIcons */
const playground = document.querySelector('#playground');
const controls = playground.querySelector('form');

function play() {
  const button = document.createElement('app-button');
  for (const { name, value, type, checked } of controls.elements) {
    if (name === 'text') button.textContent = value;
    else if (type === 'checkbox') button.toggleAttribute(name, checked);
    else if (value && name.startsWith('--')) button.style.setProperty(name, value);
    else if (value) button.setAttribute(name, value);
  }
  // Until it is in the page, the element's markup is as its author would write it.
  playground.querySelector('pre').textContent = withIcons(button.outerHTML.replaceAll('=""', ''));
  playground.querySelector('.live').replaceChildren(button);
}

controls.addEventListener('input', play);
// After Back, the browser fills the controls in again, and fires no event on them.
addEventListener('pageshow', play);
play();
