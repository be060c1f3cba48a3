rules:
  press.whilst: {kind: terms, prefer: {while: [whilst]}}
