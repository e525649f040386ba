# After "The World of Fragrance", a task of FARIO 2009. The words, inputs and checker are our own.
format: 1
title: The World of Fragrance
task:
  checker: [python3, check.py]
  protocol: plain
  goal: max
  statement: {en: statement.en.md, fr: statement.fr.md}
  score: {power: 5, floor: 10}
