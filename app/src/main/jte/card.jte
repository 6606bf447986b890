@param Card card
<a class="card" href="${card.link()}" title="${card.title().text()}">
  <img src="${card.picture()}" alt="" width="160" height="160" loading="lazy">
  <span class="name">@template.title(card.title())</span>
  <span class="note">${card.note()}</span>
</a>
