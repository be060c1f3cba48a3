format: 1
name: Harbour Press
extends: [oxford, imprint.yaml]
spelling:
  variety: en-GB
  accept: [zorbing]
  word-lists: [words.dic]
grammar:
  add: [press.patr]
  confusions: [[wood, would]]
  level: 2
  recovery: mellish
rules:
  style.*: {severity: suggestion, scope: {headings: false}}
  style.passive: off
  style.pp-stacking: {severity: warning, max: 3}
  house.numbers: {words-up-to: 9}
  press.terms:
    kind: terms
    prefer: {email: [e-mail]}
    except: [e-mail Lane]
    examples:
      - {wrong: Send an e-mail., right: Send an email.}
  press.jargon:
    kind: banned
    phrases: {touch base: Say “talk”.}
  press.figures:
    kind: regex
    pattern: '\bFig\. ?(\d+)'
    replace: 'Figure \1'
    safe: true
    message: Write “{replacement}” for “{text}”.
  press.comprised-of:
    kind: tokens
    pattern:
      - {lemma: be, context: true}
      - {pos: adverb, optional: true, context: true}
      - comprised
      - of
    replace: composed of
