import SwupFormsPlugin from '@swup/forms-plugin';
import Swup from 'swup';

addEventListener('DOMContentLoaded', () => {
  new Swup({ animationSelector: false, plugins: [new SwupFormsPlugin()] });
});
