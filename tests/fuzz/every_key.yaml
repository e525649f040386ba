format: 1
title: Autumn round
language: en
compare_to: best
keep: best
timezone: Europe/Paris
opens: 2026-03-01 09:00
closes: 2026-03-01T14:00:00+01:00
freezes: 2026-03-01T13:00:00+01:00
leaderboard: hidden
best: secret
hints: after-close
notice: Lunch is at noon.
decimals: 3
points: 10
limits:
  max_piles: 500
  yard_size: 1000
  max_file_size: 256 MiB
  max_unpacked_size: 1 GiB
tests:
  - id: 10
    points: 20
entrants:
  team-1: The first team
  pupil-a:
    name: Pupil A
    also: [a@example.org, laptop]
    closes: 2026-03-01T15:00:00+01:00
    ranked: false
