@import java.util.List
@param Parameters asked
@param String name
@param String label
@param String example
@for(String value : asked.has(name) ? asked.all(name) : List.of(""))
  <label class="field">${label}
    <input name="${name}" value="${value}" placeholder="${example}" spellcheck="false" autocapitalize="off">
  </label>
@endfor
