@param org.galeward.web.ChangeView c
@if(c.change().regraded())@template.parts.grade(name = c.change().previousGrade(), tone = c.previousTone()) → @endif
@template.parts.grade(name = c.mode().assessment().grade(), tone = c.mode().tone())
