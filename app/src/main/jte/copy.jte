@param String what
@param String text
<button type="button" class="copy" data-copy="${text}" aria-label="Copy: ${what}" aria-live="polite" hidden>Copy</button>
