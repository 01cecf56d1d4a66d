/-!
Advice is a sequence of natural numbers, written by `src/export/lean/number-text.ts`. The checkers are sound whatever
it is, so nothing needs proving about how it is read.

As text, a number is its digits in base 32, the highest first. The last digit `d` is the character `48 + d`, and any
other is `80 + d`. Lower characters, such as line ends, mean nothing.
-/

namespace Proofseal.Advice

/-- Passes each number to `take`. The text is never held as a list, which would take 24 times its size. -/
@[specialize] def fold (take : σ → Nat → σ) (start : σ) (text : String) : σ :=
  go text.toUTF8 0 0 start
where
  @[specialize] go (bytes : ByteArray) (position soFar : Nat) (state : σ) : σ :=
    if inside : position < bytes.size then
      let code := bytes[position].toNat
      if code < 48 then go bytes (position + 1) soFar state
      else if code < 80 then go bytes (position + 1) 0 (take state (32 * soFar + (code - 48)))
      else go bytes (position + 1) (32 * soFar + (code - 80)) state
    else state
  termination_by bytes.size - position

end Proofseal.Advice
