- id: bridgedeck
  name: bridgedeck check
  description: Check the deck slabs of this repository.
  entry: bridgedeck check
  args: [.]
  language: python
  files: (?i)\.(ya?ml|csv|tsv|txt|xls[xm]?|mon|wgt)$
  # A changed slab, load or table affects cases that did not change, so the whole folder is checked.
  pass_filenames: false
