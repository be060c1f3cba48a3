# A small house style, with four rules of its own. Try it with:
#   ea check --rulebase examples/house.yaml examples/manuscript.txt
#   ea test examples/house.yaml
format: 1
name: Example Press
extends: general

spelling:
  variety: en-GB
  accept: [Okafor, Saltby]

rules:
  style.passive: suggestion
  style.pp-stacking: {severity: warning, max: 3}

  press.terms:
    kind: terms
    prefer:
      email: [e-mail]
      website: [web site, web-site]
      use: [utilise, utilize]
    examples:
      - {wrong: Send an e-mail., right: Send an email.}
      - {wrong: Web sites come and go., right: Websites come and go.}
      - {right: She wrote “send an e-mail” on the card.}

  press.jargon:
    kind: banned
    severity: suggestion
    phrases:
      going forward: Say “from now on”, or leave it out.
      touch base: Say “talk” or “meet”.
    examples:
      - {wrong: They touched base in May., right: They met in May.}

  press.figures:
    kind: regex
    pattern: '\bFig\. ?(\d+)'
    replace: 'Figure \1'
    safe: true
    message: Spell out “{text}” as “{replacement}”.
    examples:
      - {wrong: See Fig. 3., right: See Figure 3.}

  press.comprised-of:
    kind: tokens
    pattern:
      - {lemma: be, context: true}
      - {pos: adverb, optional: true, context: true}
      - comprised
      - of
    replace: composed of
    examples:
      - {wrong: It was largely comprised of oak., right: It was largely composed of oak.}
      - {right: The estate comprised three farms.}
