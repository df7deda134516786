// The document's data, and the measures and colours that every template shares.

#let data = json(bytes(sys.inputs.document))
#let words = data.words

#let margin = (left: 20mm, right: 15mm, top: 23mm, bottom: 19mm)
#let text-width = 210mm - margin.left - margin.right
#let landscape-width = 297mm - margin.left - margin.right
#let column-gap = 6mm

#let serif = ("Libertinus Serif", "DejaVu Sans", "New Computer Modern Math")
#let sans = "DejaVu Sans"

#let ink = rgb("#141b22")
#let muted = rgb("#4f5a65")
#let rule = rgb("#d3d9df")
#let wash = rgb("#eff2f5")
#let accent = rgb("#1f4e79")
#let tones = (pass: rgb("#1d6b45"), fail: rgb("#a81f17"), not_checked: rgb("#855a00"), incomplete: rgb("#855a00"))
#let tints = (pass: rgb("#edf7f1"), fail: rgb("#fae4e1"), not_checked: rgb("#fdf6e4"), incomplete: rgb("#fdf6e4"))
#let hairline = 0.4pt + rule
