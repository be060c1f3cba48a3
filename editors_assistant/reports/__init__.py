"""The ways to write a result out."""
