// On a narrow screen the contents cover the text, so they close on a choice and on Escape.
const contents = document.querySelector('.folded details');

contents.addEventListener('click', ({ target }) => {
  if (target.closest('a')) contents.open = false;
});

contents.addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape') return;
  contents.open = false;
  contents.querySelector('summary').focus();
});
