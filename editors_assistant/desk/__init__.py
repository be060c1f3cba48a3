"""`ea desk`: a page in the browser where an editor does the whole job."""
