// The least that an element around a native button must do. It has our tag, and so our styles.
customElements.define(
  'app-button',
  class extends HTMLElement {
    static observedAttributes = ['disabled'];
    #control = document.createElement('button');

    connectedCallback() {
      this.#control.className = 'app-button';
      this.#control.append(...this.childNodes);
      this.append(this.#control);
    }

    attributeChangedCallback(name, _, value) {
      this.#control.toggleAttribute(name, value !== null);
    }
  },
);
