@param Parameters asked
<div class="ask">
  <input type="search" name="q" value="${asked.text("q")}" required aria-label="A code, a name or a polynomial"
         placeholder="Code, name or polynomial" spellcheck="false" autocapitalize="off">
  <button class="main">Search</button>
</div>
