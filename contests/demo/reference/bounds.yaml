# Written by leaf. A reference is optimal where moves equals lower_bound.
format: 1
tests:
  - id: 1
    lower_bound: 8
    moves: 8
    input_sha256: "66a76c07bb8cff71ae69ad006ee6ecacf219f4ef89c2ece81152f866762b604a"
    reference_sha256: "3a898fc4a6ce13898d12a5f59ae821436f5e6a0b5bfa00161ca5458109532624"
    checksum: "f505a37d0b1ff00b"
  - id: 2
    lower_bound: 84
    moves: 84
    input_sha256: "fb663a0e529f11688b9802c253d8435df47cc2286c9010ebd1e0209688e1c151"
    reference_sha256: "89cf271560ff2570cbed873d715ba817d1b170579ded20ef3c4b5c33a160aba3"
    checksum: "9e7b602e90d57e5c"
  - id: 3
    lower_bound: 182
    moves: 182
    input_sha256: "9e3b71b83149c270a7eacdc4f211da50fc8689b044ce3fce76741a8e79550718"
    reference_sha256: "c10a38d02e5d9c815c985b322a20ed0cfabc51548e24607243cb7eb7e1e6a083"
    checksum: "b5c1cac2729879fc"
  - id: 4
    lower_bound: 704
    moves: 704
    input_sha256: "8d05cfd4c836e3fe2448692d8343c350d5872da067789548c1b9e4a2093fab22"
    reference_sha256: "3a716f82be098aef1435e6092dc49b5354458a3812c1da394cfc463b484d8836"
    checksum: "da59e1d53145ca3f"
