"""Making corrections: in place in text formats, and as tracked changes in Word."""
