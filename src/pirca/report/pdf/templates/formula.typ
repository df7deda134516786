// Formulas and the checks that they work out.

#import "inline.typ": *

#let box-inset = 3mm
#let clause-width = 22mm
#let hang = 5mm
#let line-width = text-width - 2 * box-inset - clause-width - hang - 1mm

#let bracket(body) = math.lr($(#body)$)

#let spell(term) = {
  if term.kind == "number" { return $#term.text$ }
  if term.kind == "symbol" {
    let base = if term.base.clusters().len() == 1 { symbol(term.base) } else { math.italic(term.base) }
    let prefix = if term.prefix != "" { math.upright(term.prefix) }
    return prefix + math.attach(
      base,
      tr: if term.primed { math.primes(1) },
      br: if term.subscript != "" { math.upright(term.subscript) },
    )
  }
  let parts = term.operands.map(spell)
  if term.kind == "infix" { parts.join(math.class("binary", symbol(term.sign))) }
  else if term.kind == "/" { math.frac(..parts) }
  else if term.kind == "^" { math.attach(parts.first(), tr: parts.last()) }
  else if term.kind == "neg" { math.class("unary", sym.minus) + parts.first() }
  else if term.kind == "group" { bracket(..parts) }
  else if term.kind == "sqrt" { math.sqrt(..parts) }
  else if term.kind == "abs" { math.abs(..parts) }
  else { math.op(term.kind) + bracket(parts.join($,$ + h(0.2em))) }
}

#let boxed(body) = box(math.equation(math.display(body)))

// The term as boxes that each fit on a line. It breaks at its outermost signs first, and shrinks only if it has none.
#let pieces(term, before, after) = {
  let whole = boxed(before + spell(term) + after)
  let width = measure(whole).width
  if width <= line-width { return (whole,) }
  if term.kind == "infix" {
    let sign = math.class("normal", symbol(term.sign)) + h(0.22em)
    pieces(term.operands.first(), before, []) + pieces(term.operands.last(), sign, after)
  } else if term.kind in ("group", "min", "max") {
    let opening = before + if term.kind != "group" { math.op(term.kind) } + math.stretch(sym.paren.l, size: 2em)
    let closing = math.stretch(sym.paren.r, size: 2em) + after
    for (index, operand) in term.operands.enumerate() {
      pieces(operand, if index == 0 { opening } else { [] }, if index + 1 == term.operands.len() { closing } else { $,$ })
    }
  } else {
    (box(scale(line-width / width * 100%, reflow: true, whole)),)
  }
}

#let step(value) = block(breakable: false, width: 100%, spacing: 0pt, inset: (y: 2.1mm), {
  let equation = context {
    let equals = math.class("normal", sym.eq) + h(0.28em)
    let result = box[$=$ #text(font: ("New Computer Modern", ..serif), weight: "bold", fill: accent, value.result)]
    let parts = (
      ..pieces(value.symbolic, spell(value.symbol) + h(0.28em) + equals, []),
      ..pieces(value.substituted, equals, []),
      result,
    )
    par(hanging-indent: hang, leading: 0.7em, parts.join(" "))
  }
  grid(
    columns: (1fr, clause-width),
    text(size: 9.5pt, top-edge: "bounds", bottom-edge: "bounds", equation),
    align(right + horizon, aside(value.clause.replace(": ", ":\u{a0}"))),
  )
  if value.inputs != () {
    let inputs = value.inputs.map(input => box((..input.symbols.map(inline), input.text).join(" = ")))
    block(above: 2mm, inset: (left: hang), aside[#words.with #inputs.join(";  ")])
  }
})

// The heading stays with the first step, and the conclusion with the last.
#let panel(heading, steps, conclusion: none, stroke: 0.6pt + rule) = block(
  width: 100%, spacing: 1.1em, stroke: stroke, outset: stroke.thickness / 2, breakable: steps.len() > 3, {
    set par(justify: false)
    set block(spacing: 0pt)
    if heading != none { block(width: 100%, fill: wash, inset: (x: box-inset, y: 2mm), sticky: true, heading) }
    for (index, value) in steps.enumerate() {
      block(
        width: 100%, breakable: false, inset: (x: box-inset), stroke: if index > 0 { (top: hairline) },
        sticky: conclusion != none and index + 1 == steps.len(), step(value),
      )
    }
    conclusion
  },
)

#let working(item) = panel(if item.title != none { strong(inline(item.title)) }, item.steps)

#let worked-check(item) = {
  let fails = item.mark.tone == "fail"
  let side(word, own) = box({
    aside(word) + h(0.5em)
    if own.symbol != none [#inline(own.symbol) \= ]
    strong(own.text)
  })
  let heading = {
    grid(columns: (1fr, auto), column-gutter: 1em, strong(inline(item.title)), aside(item.clause))
    block(above: 0.6em, text(size: 9pt)[#strong(inline(item.subject)) · #inline(item.scope)])
  }
  let conclusion = block(
    width: 100%, breakable: false, inset: (x: box-inset, y: 2.2mm), stroke: (top: 0.6pt + rule),
    fill: if fails { tints.fail }, {
      let sides = item.comparison
      grid(
        columns: (1fr, auto),
        column-gutter: 1em,
        if sides != none [
          #side(words.demand, sides.demand) #h(0.6em) #sides.sign #h(0.6em) #side(words.capacity, sides.capacity)
        ],
        [#if item.ratio != none [#aside[D/C] #inline(item.ratio) #h(1em)] #inline(item.mark)],
      )
      if item.remedy != none { block(above: 0.8em, text(size: 9pt)[*#words.remedy:* #inline(item.remedy)]) }
    },
  )
  panel(heading, item.steps, conclusion: conclusion, stroke: if fails { 1.6pt + tones.fail } else { 0.6pt + rule })
}
