"""From a block's prose to tokens and sentences. Positions are offsets into the block's text."""
