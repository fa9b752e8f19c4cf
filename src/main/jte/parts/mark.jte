<svg class="mark" viewBox="0 0 24 24" aria-hidden="true"><path d="M12 10V1M12 10l7.8 4.5M12 10l-7.8 4.5M12 13v10"></path><circle cx="12" cy="10" r="1.6"></circle></svg>
