# Test 1 is the task's example; the others are unofficial. Every entrant is a program.
format: 1
title: Leaf Blower demo

limits:
  # Far below the default of 256 MiB, so that a small file can show the too_large verdict.
  max_file_size: 32 KiB
