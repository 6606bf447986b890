@param String name
@param String value
@param String label
@param String example
@if(value.contains("\n"))
  <textarea name="${name}" rows="5" aria-label="${label}" spellcheck="false">${value}</textarea>
@else
  <input name="${name}" value="${value}" aria-label="${label}" placeholder="${example}" spellcheck="false" autocapitalize="off">
@endif
