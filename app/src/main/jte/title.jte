@param Card.Title title
<bdi>${title.stem()}@if(!title.subscript().isEmpty())<span class="unseen">_</span><sub>${title.subscript()}</sub>@endif</bdi>
