"""A manuscript as rules are given it: passages and sentences, with analyses on demand."""
