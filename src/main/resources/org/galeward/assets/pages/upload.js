import {find} from './find.js';
import {uploadQueue} from './upload-queue.js';

Galeward.widget('#upload', page => {
  const add = uploadQueue(page);
  const chooser = find(page, '#file', HTMLInputElement);

  /** @param {FileList | null | undefined} files */
  function take(files) {
    if (files?.length) {
      page.classList.add('opened');
      add([...files]);
    }
  }

  chooser.onchange = () => {
    take(chooser.files);
    chooser.value = '';
  };
  document.ondragover = event => {
    event.preventDefault();
    page.classList.add('dragging');
  };
  document.ondragleave = () => page.classList.remove('dragging');
  document.ondrop = event => {
    event.preventDefault();
    page.classList.remove('dragging');
    take(event.dataTransfer?.files);
  };
});
