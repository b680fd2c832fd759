// The one list of examples. It feeds the gallery, the accessibility tests and the README's picture,
// and is a classic script so that the gallery also works when opened as a file.
{
  const VARIANTS = ['primary', 'secondary', 'danger', 'ghost', 'link'];
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const eachVariant = (attributes) =>
    VARIANTS.map(
      (variant) => `<app-button variant="${variant}"${attributes}>${capital(variant)}</app-button>`,
    ).join('\n');

  const icon = (id, path) =>
    `<symbol id="${id}" viewBox="0 0 20 20"><path d="${path}" fill="none" stroke="currentColor" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round"/></symbol>`;

  globalThis.SPRITE = `<svg style="display: none">
    ${icon('plus', 'M10 4v12M4 10h12')}
    ${icon('trash', 'M3.5 5.5h13M8 3h4M5.5 5.5l.7 11.5h7.6l.7-11.5M8.5 9v5M11.5 9v5')}
    ${icon('chevron', 'M5.5 8l4.5 4.5L14.5 8')}
  </svg>`;

  globalThis.EXAMPLES = [
    { title: 'Variants', pictured: true, markup: eachVariant('') },
    {
      title: 'Sizes',
      markup: ['small', 'medium', 'large']
        .map((size) => `<app-button size="${size}">${capital(size)}</app-button>`)
        .join('\n'),
    },
    {
      title: 'Icons',
      pictured: true,
      markup: `<app-button icon="plus">New invoice</app-button>
<app-button icon-end="chevron" variant="secondary">More</app-button>
<app-button icon="trash" variant="danger" aria-label="Delete"></app-button>
<app-button variant="ghost">
  <svg aria-hidden="true"><use href="#plus"></use></svg> Inline SVG
</app-button>`,
    },
    { title: 'Busy', pictured: true, markup: eachVariant(' loading') },
    { title: 'Disabled', markup: eachVariant(' disabled') },
    { title: 'Pressed', markup: eachVariant(' toggle pressed') },
    {
      title: 'More states',
      markup: `<app-button toggle variant="secondary">Off</app-button>
<app-button toggle pressed="mixed" variant="secondary">Mixed</app-button>
<app-button soft-disabled>Still focusable</app-button>
<app-button loading hide-spinner>Saving…</app-button>`,
    },
    {
      title: 'Links and actions',
      markup: `<app-button href="#top">A link</app-button>
<app-button href="#top" disabled>A disabled link</app-button>
<app-button-to action="/cards/7" method="delete" variant="danger" confirm="Remove this card?">Remove</app-button-to>`,
    },
    {
      title: 'Your own control',
      markup: `<app-button variant="secondary"><button type="button">Works with no script</button></app-button>
<app-button><input type="submit" value="An input"></app-button>
<a class="app-button" data-variant="ghost" href="#top">Just the class</a>`,
    },
    {
      title: 'Labels',
      markup: `<app-button label="From an attribute" icon="plus" variant="secondary"></app-button>
<app-button variant="secondary">Delete <em>all</em> drafts</app-button>
<app-button icon="plus">Add every selected invoice to the quarterly report for the accountants</app-button>`,
    },
    { title: 'Full width', markup: `<app-button block size="large">Pay now</app-button>` },
    {
      title: 'A variant from one token',
      markup: `<style>
  [variant='grape'] { --app-button-bg: rebeccapurple }
  [variant='sun'] { --app-button-bg: gold }
</style>
<app-button variant="grape">Grape</app-button>
<app-button variant="sun">Sun</app-button>`,
    },
    {
      title: 'A two-colour theme',
      pictured: true,
      markup: `<style>
  .harbour {
    --app-button-accent: light-dark(#0b6b62, #5eead4);
    --app-button-danger: light-dark(#b4440e, #fdba74);
    --app-button-radius: 2rem;
  }
</style>
<div class="harbour actions">
${eachVariant('').replace(/^/gm, '  ')}
</div>`,
    },
  ];
}
