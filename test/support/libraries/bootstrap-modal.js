import Modal from 'bootstrap/js/dist/modal.js';

window.BootstrapModal = Modal;
