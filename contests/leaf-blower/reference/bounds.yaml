# Written by leaf. A reference is optimal where moves equals lower_bound.
format: 1
tests:
  - id: 1
    lower_bound: 24
    moves: 24
    input_sha256: "1d2376698af5eb31b2355116b846c4c4a50ea631da02d5ff2c79755537a7cfac"
    reference_sha256: "48e1a7f1577f7bb98d3185e647c4b94675425ec402cf60f4592dc78905f332ba"
    checksum: "7ef4b0711a3fcd04"
  - id: 2
    lower_bound: 102
    moves: 102
    input_sha256: "97950ad916f2e13e9c2b63be2ec6fa5656cec71fb8fa763e12dac699a790db48"
    reference_sha256: "e1b848cf6a535a195776f7fcbf923a9c29d8210b15419e835c47274b8631ba86"
    checksum: "bfde9cc1e617fc5e"
  - id: 3
    lower_bound: 2759
    moves: 2759
    input_sha256: "0891feaa73f066466aa8950f04a17d90ecddbed8fc1ab072e401889b2339798a"
    reference_sha256: "6cd180e00bc0eff2ace7a78c4d6f6aba76529898bef528206962b730ad1131a7"
    checksum: "dfd0c1840ddf42ed"
  - id: 4
    lower_bound: 7138
    moves: 7138
    input_sha256: "ea7a20d9fc78e4841b5c27ebba442dd9ffb99bf5ec22b72b68a1dbf07793e7f3"
    reference_sha256: "10674b488337651aa05c87add149fbd8fb7c7bac557702f137df06ac29d99df8"
    checksum: "ce273932b4595a51"
  - id: 5
    lower_bound: 7708
    moves: 7708
    input_sha256: "6abb0258f1c66eb88431f7d2c4b9912b006868566f4dcb3b966517b9dc99424a"
    reference_sha256: "34dea761b973e0fe3f620068efed8c4fa0aa29a315f0b0e74466b36ff15b64cd"
    checksum: "552bc7b31ee23d86"
  - id: 6
    lower_bound: 6061
    moves: 6061
    input_sha256: "2962d82c7dc1c447efeb486e252d698a5c4be936a8f87253ea6a759ab12a93a1"
    reference_sha256: "bc00fcac7391e827b21f09df813968c23e8fbc55603d872e3462f81ecbc9e520"
    checksum: "9edfea045e1cf4d5"
  - id: 7
    lower_bound: 11358
    moves: 11358
    input_sha256: "46800c330a929f56d367297bf949080047a1839695715732efabf2aed3c23bc2"
    reference_sha256: "87f422b997cc37b20cf67947b243e82e6d2c4c7a3772f39c19b51c8860880cb8"
    checksum: "9a9aaaaffdc69389"
  - id: 8
    lower_bound: 4353
    moves: 4353
    input_sha256: "042cda113512af0b2ba23284a3b3762a5ccb1ce438af25e9b2459edecabcb9bf"
    reference_sha256: "b6f591b0126c9d52bde76d274fcd1cc1da66a7560838aec45191434958dbf4dd"
    checksum: "3fe65b26bdc6be60"
  - id: 9
    lower_bound: 9503
    moves: 9503
    input_sha256: "20e4ba58e65327cd2e48beef85715301547d34a01a2a49a056a58fd961d84ce5"
    reference_sha256: "95e727a7b6020cc51bf17f372afbfa9ad924fcc3c40d60c7b63683556d0ad6ea"
    checksum: "5c8b45b3d56fc595"
  - id: 10
    lower_bound: 16367
    moves: 16367
    input_sha256: "89c1442d705633f790deeff3d01ca0f36f51ec514b6a6997b36a9401d75bb525"
    reference_sha256: "bc3cab8565af4247c96ab96b90bbd11df0d4bf07e1fedfcac9415eda45709c87"
    checksum: "89cb5b1e30d4c86b"
