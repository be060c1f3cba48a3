# Each takes all its files in one run, so that consistency is checked across them.
- id: ea
  name: The Editor's Assistant
  description: Checks grammar, spelling and house style. pre-commit builds ea for itself.
  entry: ea check --format concise
  language: python
  files: '(?i)\.(txt|md|markdown|qmd|rmd|tex|html|docx)$'
  exclude: '(?i)(^|/)(~\$|requirements[^/]*\.txt$)|\.edited\.docx$'
  require_serial: true

- id: ea-installed
  name: The Editor's Assistant
  description: The same check, with the ea on the PATH and the plugins installed beside it.
  entry: ea check --format concise
  language: system
  files: '(?i)\.(txt|md|markdown|qmd|rmd|tex|html|docx)$'
  exclude: '(?i)(^|/)(~\$|requirements[^/]*\.txt$)|\.edited\.docx$'
  require_serial: true
