@import org.galeward.web.*
@param AsOf asOf
@param String present
@if(asOf.isPast())
  <p class="notice" id="past">You are looking back at the end of <b>${asOf.words()}</b>. Nothing here is stored or sent. <a href="${present}">Back to the present</a></p>
@endif
