Galeward.widget('button[data-post]', button => {
  button.onclick = async () => {
    button.disabled = true;
    if (await Galeward.call(button.dataset.post, {method: 'POST'})) {
      location.reload();
    } else {
      button.disabled = false;
    }
  };
});
