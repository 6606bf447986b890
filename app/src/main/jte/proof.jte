@import java.util.List
@param List<ComparePage.Step> steps
<section class="proof" aria-label="The proof">
  <div class="controls" hidden>
    <button type="button" class="back">← Back</button>
    <input type="range" min="1" max="${steps.size()}" value="1" aria-label="Move">
    <button type="button" class="next">Next →</button>
  </div>
  <ol aria-live="polite">
    @for(int i = 0; i < steps.size(); i++)
      !{ComparePage.Step step = steps.get(i);}
      <li>
        <h2>Move ${i + 1} of ${steps.size()}: ${step.move()}</h2>
        <p class="remark">${step.meaning()}</p>
        <div class="pair">
          @template.side(label = i == 0 ? "A" : "Before", frame = step.before())
          <span class="arrow" aria-hidden="true">→</span>
          @template.side(label = i == steps.size() - 1 ? "B" : "After", frame = step.after())
        </div>
      </li>
    @endfor
  </ol>
  <p class="remark">What moves is marked in yellow. Each diagram is laid out afresh, so it may be
    turned, turned over, or seen with another face outside.</p>
  <script src="/assets/proof.js" type="module"></script>
</section>
