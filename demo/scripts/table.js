// All that the back office needs of its own: sending the filter, and counting the selection.
const boxes = [...document.querySelectorAll('[name="ids[]"]')];
const selectAll = document.querySelector('#select-all');

function showSelection() {
  if (!boxes.length) return;
  const count = boxes.filter((box) => box.checked).length;
  selectAll.checked = count === boxes.length;
  selectAll.indeterminate = count > 0 && count < boxes.length;

  const status = document.querySelector('#selected');
  status.textContent = status.dataset.text.replace('#', count);
  for (const button of document.querySelectorAll('#bulk app-button')) button.softDisabled = !count;
  const remove = document.querySelector('#delete-selected');
  remove.confirmTitle = remove.dataset[count === 1 ? 'one' : 'many'].replace('#', count);
}

document.addEventListener('change', ({ target }) => {
  if (target.name === 'show') target.form.requestSubmit();
  else if (target === selectAll) for (const box of boxes) box.checked = selectAll.checked;
  if (target.type === 'checkbox') showSelection();
});
// By then, page.js has put back the selection of the last page.
document.addEventListener('DOMContentLoaded', showSelection);
