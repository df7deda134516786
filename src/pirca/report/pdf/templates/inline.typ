// What goes within a line. A string is shown as it is: it is never evaluated.

#import "style.typ": *

// A failure is white on a dark ground, so that it stands out on a photocopy too.
#let alarm(body) = box(
  fill: tones.fail, radius: 1pt, inset: (x: 0.3em), outset: (y: 0.22em), text(fill: white, weight: "bold", body),
)

#let mark(cell) = {
  let body = [#text(font: sans, size: 0.85em, cell.sign)~#cell.text]
  if cell.tone == "fail" { alarm(body) } else { box(text(fill: tones.at(cell.tone), body)) }
}

#let ratio(cell) = if cell.tone == "fail" { alarm(cell.text) } else {
  box(width: 2.9em, fill: wash, outset: (y: 0.22em), {
    place(dy: -0.22em, rect(width: cell.fill * 2.9em, height: 1.09em, fill: rgb("#c9deee")))
    align(right, pad(right: 0.3em, cell.text))
  })
}

#let inline(cell) = {
  if type(cell) != dictionary { cell }
  else if cell.kind == "mark" { mark(cell) }
  else if cell.kind == "ratio" { ratio(cell) }
  else if cell.kind == "symbol" {
    box({
      cell.prefix
      text(style: "italic", cell.base)
      if cell.primed { h(0.14em) + "′" + h(-0.12em) }
      if cell.subscript != "" { sub(typographic: false, size: 0.75em, baseline: 0.2em, cell.subscript) }
    })
  } else {
    for (index, part) in cell.parts.enumerate() {
      if calc.even(index) { part } else { part.clusters().map(box).join() }
    }
  }
}

#let aside(body) = text(size: 8.5pt, fill: muted, body)

#let caption(word, item) = [#text(weight: "bold", fill: accent)[#word #item.number.] #inline(item.caption)]

#let note(item) = if item.note != none { block(above: 0.65em, aside(inline(item.note))) }
