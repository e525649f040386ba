# Ten unofficial tests for Leaf Blower (FARIO 2008, France-IOI), whose own inputs are not available.
# Each seed is the one of 1 to 20 that "leaf generate --hardest-of 20" chose.
format: 1
title: Leaf Blower (unofficial tests)

tests:
  - id: 1
    generator: {family: dense, piles: 7, side: 12, seed: 19}
  - id: 2
    generator: {family: dense, piles: 24, side: 30, seed: 16}
  - id: 3
    generator: {family: traps, piles: 49, seed: 6}
  - id: 4
    generator: {family: checker, piles: 60, seed: 12}
  - id: 5
    generator: {family: rows, piles: 120, rows: 20, seed: 3}
  - id: 6
    generator: {family: diagonals, piles: 200, blur: 12, seed: 12}
  - id: 7
    generator: {family: jitter, piles: 200, jitter: 45, seed: 11}
  - id: 8
    generator: {family: clusters, piles: 400, seed: 15}
  - id: 9
    generator: {family: fractal, piles: 500, seed: 1}
  - id: 10
    generator: {family: uniform, piles: 500, seed: 15}
