Galeward.widget('#print', button => {
  button.onclick = () => print();
});
