/-! Deciding a statement about a text in Lean's kernel, which would take far too long to decode the text's UTF-8. -/

namespace Proofseal

theorem toList_eq {text : String} (same : String.ofList characters = text) : text.toList = characters :=
  same ▸ String.toList_ofList

/-- Decides a goal about `text.toList`. To the kernel, a string literal is `String.ofList` of its characters. -/
macro "decide_in_kernel " text:ident : tactic =>
  `(tactic| (rw [toList_eq (text := $text) (by unfold $text; with_reducible exact Eq.refl _)]; decide +kernel))

end Proofseal
